#include "core/formats/cpc/packaging.h"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <map>

#include "core/formats/cpc/amsdos.h"
#include "core/formats/cpc/basic.h"
#include "core/formats/cpc/disc.h"

namespace byteyard::cpc {
namespace {

namespace sna = emu::cpc::sna;

constexpr emu::Address first_free = 0x0040;
constexpr emu::Address disc_system_memory = 0xA67C;
constexpr emu::Address firmware_memory = 0xB100;
constexpr emu::Address screen = 0xC000;
constexpr emu::Address last_bank = 0x1C000;
constexpr emu::Address interrupt_vector = 0x0038;
// Between the firmware's jumpblocks and its stack.
constexpr emu::Address launcher_address = 0xBE80;
// Below this, BASIC has no room for its loader and a file's buffer.
constexpr emu::Address lowest_under_basic = 0x1400;

bool touches(const emu::Image& image, emu::Address begin, emu::Address end) {
  return std::any_of(
      image.segments.begin(), image.segments.end(), [&](const emu::Segment& segment) {
        return segment.address < end && segment.address + segment.bytes.size() > begin;
      });
}

// Starting the firmware clears the screen, so a picture waits in the last bank and is copied back.
Bytes launcher(emu::Address entry, bool restores_screen) {
  Bytes code;
  if (restores_screen) {
    code = {0x01, 0xC7, 0x7F, 0xED, 0x49,   // ld bc,#7FC7 : out (c),c
            0x21, 0x00, 0x40,               // ld hl,#4000
            0x11, 0x00, 0xC0,               // ld de,#C000
            0x44, 0x4D, 0xED, 0xB0,         // ld b,h : ld c,l : ldir
            0x01, 0xC0, 0x7F, 0xED, 0x49};  // ld bc,#7FC0 : out (c),c
  }
  const Bytes call = {0xCD, static_cast<std::uint8_t>(entry), static_cast<std::uint8_t>(entry >> 8),
                      0x18, 0xFE};  // call entry : jr $
  code.insert(code.end(), call.begin(), call.end());
  return code;
}

// The program's bytes in each part of memory that one file can load, with the gaps filled.
std::vector<emu::Segment> loadable_parts(const emu::Image& image) {
  std::map<emu::Address, emu::Segment> parts;
  for (const emu::Segment& segment : image.segments) {
    for (emu::Address offset = 0; offset < segment.bytes.size(); ++offset) {
      const emu::Address address = segment.address + offset;
      emu::Segment& part =
          parts.try_emplace(address < screen ? 0 : address / bank_size, emu::Segment{address})
              .first->second;
      part.bytes.resize(address - part.address);
      part.bytes.push_back(segment.bytes[offset]);
    }
  }
  std::vector<emu::Segment> result;
  result.reserve(parts.size());
  for (auto& [bank, part] : parts) {
    result.push_back(std::move(part));
  }
  return result;
}

// A BASIC program loads each part and calls the entry, so a program that returns finds BASIC there.
void write_with_loader(Disc& disc, const std::vector<emu::Segment>& parts, emu::Address entry,
                       const std::string& stem) {
  std::vector<BasicLine> lines;
  const auto add = [&](const std::string& text) {
    lines.push_back(tokenise(fmt::format("{} {}", 10 * (lines.size() + 1), text)));
  };
  const emu::Address lowest = std::min(parts.front().address, disc_system_memory);
  add(fmt::format("MEMORY &{:X}:MODE 1",
                  (parts.back().address < page_size ? lowest : std::min(lowest, bank_size)) - 1));
  for (const emu::Segment& part : parts) {
    const emu::Address bank = part.address / bank_size;
    const bool is_paged = part.address >= page_size;
    const emu::Address address = is_paged ? bank_size + part.address % bank_size : part.address;
    const std::string name =
        part.address < screen ? stem + ".BIN" : fmt::format("{}.B{}", stem, bank);
    disc.write(name, with_header(name, FileType::binary, address, entry, part.bytes));
    const std::string load = fmt::format("LOAD\"{}\",&{:X}", name, address);
    add(is_paged ? fmt::format("OUT &7F00,&C{}:{}:OUT &7F00,&C0", bank, load) : load);
  }
  add(fmt::format("CALL &{:X}", entry));
  const std::string name = stem + ".BAS";
  disc.write(name, with_header(name, FileType::basic, basic_address, 0, join_lines(lines)));
}

}  // namespace

void place_in(emu::cpc::SnapshotFile& snapshot, const emu::Image& image) {
  for (const auto& [address, bytes] : image.segments) {
    const std::size_t pages = (address + bytes.size() + page_size - 1) / page_size;
    snapshot.ram.resize(std::max(snapshot.ram.size(), pages * page_size));
    std::copy(bytes.begin(), bytes.end(), snapshot.ram.begin() + address);
  }
}

emu::cpc::SnapshotFile snapshot_of(const emu::Image& image) {
  auto snapshot = emu::cpc::SnapshotFile::standard();
  const auto ram = [&](emu::Address address) { return snapshot.ram.begin() + address; };
  const bool has_picture = touches(image, screen, page_size);
  if (touches(image, 0, first_free) || touches(image, firmware_memory, screen) ||
      (has_picture && touches(image, last_bank, last_bank + bank_size))) {
    *ram(interrupt_vector) = 0xFB;  // ei : ret
    *ram(interrupt_vector + 1) = 0xC9;
    snapshot.set_word(sna::pc, static_cast<int>(image.entry));
    place_in(snapshot, image);
    return snapshot;
  }
  place_in(snapshot, image);
  if (has_picture) {
    std::copy_n(ram(screen), bank_size, ram(last_bank));
  }
  const Bytes code = launcher(image.entry, has_picture);
  std::copy(code.begin(), code.end(), ram(launcher_address));
  snapshot.set_word(sna::pc, sna::start_program);
  snapshot.set_word(sna::hl, launcher_address);
  snapshot.set_word(sna::bc, 0x00FF);          // No upper ROM.
  snapshot.header[sna::mode_and_roms] = 0x89;  // The lower ROM is in.
  return snapshot;
}

bool fits_a_disc(const emu::Image& image) {
  constexpr emu::Address end_of_all = ~emu::Address{0};
  return !image.segments.empty() && !touches(image, 0, first_free) &&
         !touches(image, disc_system_memory, screen) &&
         !touches(image, 2 * page_size, end_of_all) &&
         !(touches(image, 0, lowest_under_basic) && touches(image, screen, end_of_all));
}

Bytes disc_of(const emu::Image& image, std::string_view name, bool is_basic) {
  std::string stem = padded_name(name).substr(0, 8);
  std::erase(stem, ' ');
  stem = stem.empty() ? "PROGRAM" : stem;

  Disc disc;
  const std::vector<emu::Segment> parts = loadable_parts(image);
  const emu::Segment& first = parts.front();
  if (first.address >= lowest_under_basic) {
    write_with_loader(disc, parts, image.entry, stem);
  } else {
    const std::string file = stem + (is_basic ? ".BAS" : ".BIN");
    disc.write(file, with_header(file, is_basic ? FileType::basic : FileType::binary, first.address,
                                 is_basic ? 0 : image.entry, first.bytes));
  }
  return disc.image();
}

// A RIFF file of type "AMS!", with a chunk for each bank.
Bytes cartridge_of(std::span<const Bytes> banks) {
  Bytes file;
  const auto open_chunk = [&](const std::string& name, std::size_t size) {
    std::copy(name.begin(), name.end(), std::back_inserter(file));
    for (int shift = 0; shift < 32; shift += 8) {
      file.push_back(static_cast<std::uint8_t>(size >> shift));
    }
  };
  open_chunk("RIFF", 4 + banks.size() * (8 + bank_size));
  file.insert(file.end(), {'A', 'M', 'S', '!'});
  for (std::size_t index = 0; index < banks.size(); ++index) {
    open_chunk(fmt::format("cb{:02}", index), bank_size);
    const std::size_t end = file.size() + bank_size;
    file.insert(file.end(), banks[index].begin(), banks[index].end());
    file.resize(end);
  }
  return file;
}

}  // namespace byteyard::cpc
