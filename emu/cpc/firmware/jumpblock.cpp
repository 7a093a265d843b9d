#include "emu/cpc/firmware/jumpblock.h"

#include <algorithm>
#include <array>
#include <initializer_list>
#include <memory>
#include <unordered_map>

#include "emu/cpc/character_set.h"
#include "emu/cpc/firmware/call.h"
#include "emu/cpu/z80/z80.h"

namespace byteyard::emu::cpc::firmware {
namespace {

constexpr Byte extended_prefix = 0xED;
constexpr Byte main_opcode = 0xFE;   // Its number counts entries of the main jumpblock.
constexpr Byte other_opcode = 0xFD;  // Its number is an index into `other_traps`.
constexpr int main_count = (jumpblock_end - jumpblock_start) / trap_size;
constexpr Word first_indirection = 0xBDCD;
constexpr Byte jump_opcode = 0xC3;
constexpr Byte low_jump_opcode = 0xCF;
constexpr Byte firm_jump_opcode = 0xEF;

// clang-format off
constexpr auto other_traps = std::to_array<Word>({
    trap::reset, trap::empty_memory, trap::interrupt, trap::busy, trap::flyback_wait,
    trap::event_return, trap::program_return,
    // The low kernel jumpblock
    0x0008, 0x000B, 0x0010, 0x0013, 0x0018, 0x001B, 0x0020, 0x0023, 0x0028,
    // The high kernel jumpblock
    0xB900, 0xB903, 0xB906, 0xB909, 0xB90C, 0xB90F, 0xB912, 0xB915, 0xB918, 0xB91B, 0xB91E, 0xB921,
    0xB92A,
});
// clang-format on

std::array<Byte, trap_size> trap_bytes(Word trap) {
  if (trap >= jumpblock_start) {
    return {extended_prefix, main_opcode, low((trap - jumpblock_start) / trap_size)};
  }
  const auto index = std::find(other_traps.begin(), other_traps.end(), trap) - other_traps.begin();
  return {extended_prefix, other_opcode, low(index)};
}

void put_code(Memory& memory, Word address, std::initializer_list<Byte> code) {
  for (const Byte byte : code) {
    memory.poke(address++, byte);
  }
}

// Empty memory is NOPs, so a program that strays into it slides up to the next of these.
void put_guards(Memory& memory) {
  for (const Word next : {0x0038, 0xB92A, 0xB941, int{default_matrices}, 0xBB00, 0xBF00}) {
    put_trap(memory, next - trap_size, trap::empty_memory);
  }
}

void fill_roms(Memory& memory) {
  constexpr int low_jumpblock_size = 0x40;
  const auto guard = trap_bytes(trap::empty_memory);
  const auto font = memory.lower_rom().begin() + Matrices::rom_address;
  std::copy_n(memory.ram().begin(), low_jumpblock_size, memory.lower_rom().begin());
  std::copy(guard.begin(), guard.end(), font - trap_size);
  std::copy(guard.begin(), guard.end(), memory.upper_rom().end() - trap_size);
  for (int code = 0; code < 256; ++code) {
    const Glyph glyph = character_glyph(code);
    std::copy(glyph.begin(), glyph.end(), font + code * static_cast<int>(glyph.size()));
  }
}

}  // namespace

void install(Memory& memory) {
  restore_jumpblock(memory);
  for (const Word trap : other_traps) {
    put_trap(memory, trap, trap);
  }
  put_guards(memory);
  put_code(memory, 0x000E, {0xC5, 0xC9});  // push bc : ret
  put_code(memory, 0x0016, {0xD5, 0xC9});  // push de : ret
  put_code(memory, 0x001E, {0xE9});        // jp (hl)
  // A real JP, because programs read and replace its address.
  put_code(memory, z80::mode_1_vector, {jump_opcode, low(trap::interrupt), high(trap::interrupt)});
  fill_roms(memory);
}

void take_over(Memory& memory, bool fills_in) {
  memory.uses.mark(0x0000, 0x0040);
  memory.uses.mark(trap::empty_memory, jumpblock_end);
  const auto is_blank = [&](Word first, Word end) {
    const auto bytes = memory.ram().subspan(first, end - first);
    return fills_in && std::all_of(bytes.begin(), bytes.end(), [](Byte byte) { return byte == 0; });
  };
  // A real entry is a restart, or a jump into the lower ROM.
  const auto is_real = [&](Word entry) {
    const Byte opcode = memory.peek(entry);
    return opcode == low_jump_opcode || opcode == firm_jump_opcode ||
           (opcode == jump_opcode && memory.peek_word(entry + 1) < Memory::bank_size &&
            entry >= first_indirection);
  };
  const bool is_empty = is_blank(trap::empty_memory, jumpblock_end);
  int real_count = 0;
  for (Word entry = jumpblock_start; entry < jumpblock_end; entry += trap_size) {
    real_count += is_real(entry) ? 1 : 0;
  }
  if (!is_empty && real_count < main_count * 3 / 4) {
    return;
  }
  const auto ours = std::make_unique<Memory>();
  install(*ours);
  const auto replace = [&](int first, int end) {
    std::copy(ours->ram().begin() + first, ours->ram().begin() + end, memory.ram().begin() + first);
  };
  for (Word entry = jumpblock_start; entry < jumpblock_end; entry += trap_size) {
    if (is_empty || is_real(entry)) {
      replace(entry, entry + trap_size);
    }
  }
  replace(trap::empty_memory, default_matrices);
  for (const auto [first, end] : {std::array<Word, 2>{0x0000, 0x0030}, {0x0038, 0x003B}}) {
    // The real restarts jump into the firmware's RAM.
    const Word restart = std::max<Word>(first, 0x0008);
    if (is_blank(first, end) || (memory.peek(restart) == jump_opcode &&
                                 memory.peek(restart + 2) == high(trap::interrupt))) {
      replace(first, end);
    }
  }
}

void restore_jumpblock(Memory& memory) {
  for (Word trap = jumpblock_start; trap < jumpblock_end; trap += trap_size) {
    put_trap(memory, trap, trap);
  }
}

void put_trap(Memory& memory, Word address, Word trap) {
  for (const Byte byte : trap_bytes(trap)) {
    memory.poke(address++, byte);
  }
}

std::optional<Word> trap_at(const Memory& memory, Word address) {
  if (memory.read(address) != extended_prefix) {
    return std::nullopt;
  }
  const Byte opcode = memory.read(address + 1);
  const Byte number = memory.read(address + 2);
  if (opcode == main_opcode && number < main_count) {
    return jumpblock_start + number * trap_size;
  }
  if (opcode == other_opcode && number < other_traps.size()) {
    return other_traps[number];
  }
  return std::nullopt;
}

const Entry& entry_for(Word trap) {
  static const auto entries = [] {
    std::unordered_map<Word, const Entry*> by_address;
    for (const auto pack :
         {key_entries(), text_entries(), graphics_entries(), screen_entries(), kernel_entries(),
          command_entries(), sound_entries(), disc_entries(), machine_entries()}) {
      for (const Entry& entry : pack) {
        by_address[entry.address] = &entry;
      }
    }
    return by_address;
  }();
  // The entries that no pack lists are BASIC's own, and have no official names.
  static constexpr Entry arithmetic{0, "for floating-point arithmetic"};
  const auto found = entries.find(trap);
  return found == entries.end() ? arithmetic : *found->second;
}

}  // namespace byteyard::emu::cpc::firmware
