#include "emu/snes/cartridge.h"

#include <algorithm>
#include <array>
#include <bit>

namespace byteyard::emu::snes {
namespace {

constexpr std::size_t bank_size = 0x8000;
constexpr std::size_t largest_rom = 0x800000;
constexpr std::size_t copier_header_size = 512;
constexpr Long header_address = 0xFFC0;
constexpr std::size_t header_size = 0x3E;  // To the end of the reset vector.

// Offsets in the header.
constexpr int title_length = 21;
constexpr int map_mode = 0x15;
constexpr int chipset = 0x16;
constexpr int rom_size = 0x17;
constexpr int ram_size = 0x18;
constexpr int complement = 0x1C;
constexpr int checksum = 0x1E;
constexpr int reset_vector = 0x3C;

using Bytes = std::span<const Byte>;

Word word_at(Bytes bytes, std::size_t offset) {
  return join(bytes[offset + 1], bytes[offset]);
}

// Where an address lies in a ROM as large as the mapping allows.
std::size_t linear_offset(Mapping mapping, Long address) {
  switch (mapping) {
    case Mapping::lorom: return bits(address, 16, 7) * bank_size + address % bank_size;
    case Mapping::hirom: return bits(address, 0, 22);
    default: return bits(address, 0, 22) + (bit(address, 23) ? 0 : 0x400000);
  }
}

// A ROM is chips whose sizes are powers of two, largest first. Each smaller one repeats until it
// fills as much as the one before it.
std::size_t mirrored_offset(std::size_t offset, std::size_t size) {
  offset %= std::bit_ceil(size);
  if (offset < size) {
    return offset;
  }
  const std::size_t first_chip = std::bit_floor(size);
  return first_chip + mirrored_offset(offset - first_chip, size - first_chip);
}

// The low digit of the map byte, which coprocessors' boards have their own values of.
std::optional<int> map_number(Bytes header) {
  const bool is_valid = bits(header[map_mode], 5, 3) == 1;
  return is_valid ? std::optional(bits(header[map_mode], 0, 4)) : std::nullopt;
}

bool declares(Bytes header, Mapping mapping) {
  const int number = map_number(header).value_or(-1);
  switch (mapping) {
    case Mapping::lorom: return number == 0 || number == 2 || number == 3;
    case Mapping::hirom: return number == 1 || number == 10;
    default: return number == 5;
  }
}

int score_first_opcode(Byte opcode) {
  // SEI, CLC, SEC, CLD, JMP, JML, JSR, JSL, REP, SEP, STZ, LDA #, LDX #
  constexpr std::array<Byte, 13> usual{0x78, 0x18, 0x38, 0xD8, 0x4C, 0x5C, 0x20,
                                       0x22, 0xC2, 0xE2, 0x9C, 0xA9, 0xA2};
  if (opcode == 0x00 || opcode == 0xFF) {
    return -4;  // Padding.
  }
  return std::find(usual.begin(), usual.end(), opcode) != usual.end() ? 4 : 0;
}

// How much speaks for a mapping, or less than 0 if it cannot be. Headers are often careless, so no
// one field decides.
int score(Bytes rom, Mapping mapping) {
  const std::size_t start = linear_offset(mapping, header_address);
  if (rom.size() < start + header_size) {
    return -1;
  }
  const Bytes header = rom.subspan(start, header_size);
  const Word reset = word_at(header, reset_vector);
  const std::size_t code = linear_offset(mapping, reset);
  if (reset < bank_size || reset >= header_address + reset_vector) {
    return -1;
  }
  const auto is_text = [](Byte letter) { return letter >= ' ' && letter <= '~'; };
  const bool has_title = std::all_of(header.begin(), header.begin() + title_length, is_text);
  const bool has_checksum = (word_at(header, checksum) ^ word_at(header, complement)) == 0xFFFF;
  return score_first_opcode(rom[code]) + (declares(header, mapping) ? 4 : 0) +
         (has_checksum ? 3 : 0) + (has_title ? 2 : 0);
}

// A title of the wrong length moves other bytes into the chipset's place, so only a value that
// real boards have counts, and only beside the map byte that they have it with.
std::string_view name_coprocessor(Bytes header) {
  struct Board {
    Byte first_chipset;
    Byte last_chipset;
    int map;
    std::string_view name;
  };
  static constexpr std::array<Board, 14> boards{{
      {0x03, 0x05, 0, "DSP"},
      {0x03, 0x05, 1, "DSP"},
      {0x13, 0x15, 0, "Super FX"},
      {0x1A, 0x1A, 0, "Super FX"},
      {0x25, 0x25, 0, "OBC1"},
      {0x32, 0x36, 3, "SA-1"},
      {0x43, 0x45, 2, "S-DD1"},
      {0x55, 0x55, 5, "S-RTC"},
      {0xE3, 0xE3, 0, "Super Game Boy"},
      {0xF3, 0xF3, 0, "Cx4"},
      {0xF5, 0xF5, 0, "ST018"},
      {0xF6, 0xF6, 0, "ST010 or ST011"},
      {0xF5, 0xF5, 10, "SPC7110"},
      {0xF9, 0xF9, 10, "SPC7110"},
  }};
  if (header[rom_size] > 0x0F) {
    return {};
  }
  for (const Board& board : boards) {
    if (header[chipset] >= board.first_chipset && header[chipset] <= board.last_chipset &&
        map_number(header) == board.map) {
      return board.name;
    }
  }
  return {};
}

Cartridge make_cartridge(Bytes file, std::size_t skipped, Mapping mapping) {
  constexpr int largest_ram_size = 8;
  const Bytes rom = file.subspan(skipped, std::min(file.size() - skipped, largest_rom));
  const std::size_t start = linear_offset(mapping, header_address);
  const Bytes header = rom.subspan(start, header_size);
  Cartridge cartridge{mapping, {rom.begin(), rom.end()}, skipped};
  cartridge.rom.resize((rom.size() + bank_size - 1) / bank_size * bank_size);
  if (header[ram_size] > 0 && header[ram_size] <= largest_ram_size) {
    cartridge.save_ram_size = std::size_t{1024} << header[ram_size];
  }
  cartridge.coprocessor = name_coprocessor(header);
  cartridge.chipset_offset = skipped + start + chipset;
  return cartridge;
}

}  // namespace

std::optional<std::size_t> Cartridge::rom_offset(Long address) const {
  const bool is_system_area = !bit(address, 22) && !bit(address, 15);
  if (rom.empty() || is_system_area || save_ram_offset(address)) {
    return std::nullopt;
  }
  return mirrored_offset(linear_offset(mapping, address), rom.size());
}

std::optional<std::size_t> Cartridge::save_ram_offset(Long address) const {
  const int bank = bits(address, 16, 7);
  const Word offset = address;
  if (save_ram_size == 0 || offset >= bank_size) {
    return std::nullopt;
  }
  if (mapping == Mapping::lorom && bank >= 0x70) {
    return ((bank - 0x70) * bank_size + offset) & (save_ram_size - 1);
  }
  if (mapping != Mapping::lorom && bank >= 0x20 && bank < 0x40 && offset >= 0x6000) {
    return ((bank - 0x20) * 0x2000 + offset - 0x6000) & (save_ram_size - 1);
  }
  return std::nullopt;
}

std::optional<Cartridge> read_cartridge(Bytes file) {
  std::optional<Cartridge> best;
  int best_score = -1;
  const auto consider = [&](std::size_t skipped) {
    for (const Mapping mapping : {Mapping::lorom, Mapping::hirom, Mapping::exhirom}) {
      if (const int points = score(file.subspan(skipped), mapping); points > best_score) {
        best_score = points;
        best = make_cartridge(file, skipped, mapping);
      }
    }
  };
  if (file.size() % 1024 == copier_header_size) {
    consider(copier_header_size);
  }
  consider(0);
  return best;
}

}  // namespace byteyard::emu::snes
