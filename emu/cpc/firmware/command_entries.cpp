// The kernel's resident commands (RSXs), and the far calls by which they are reached.

#include <algorithm>
#include <string>

#include "emu/cpc/firmware/call.h"

namespace byteyard::emu::cpc::firmware {
namespace {

constexpr Byte last_letter = 0x80;
constexpr Byte no_rom = 0xFF;
constexpr int most_commands = 256;
constexpr std::size_t longest_name = 16;
constexpr int jump_size = 3;

// Moves `address` past the name.
std::string name_at(const Memory& memory, Word& address) {
  std::string name;
  do {
    name += static_cast<char>(memory.peek(address++));
  } while ((name.back() & last_letter) == 0 && name.size() < longest_name);
  return name;
}

void log_commands(Call& call) {
  if (!call.variables.command_tables.add(call.cpu.bc)) {
    call.job.refusal = "was given more command tables than memory could hold";
  }
}

// A table is the address of its names, then a jump for each. The newest is searched first.
void find_command(Call& call) {
  Word address = call.cpu.hl;
  const std::string wanted = name_at(call.memory, address);
  std::vector<Word> tables = call.variables.command_tables.blocks();
  std::reverse(tables.begin(), tables.end());
  for (const Word table : tables) {
    address = call.memory.peek_word(table);
    for (int index = 0; index < most_commands && call.memory.peek(address) != 0; ++index) {
      if (name_at(call.memory, address) == wanted) {
        call.cpu.hl = table + 2 + jump_size * index;
        z80::set_low(call.cpu.bc, no_rom);
        return call.set_carry(true);
      }
    }
  }
  call.set_carry(false);
}

// From #FC up, the low bits of `selection` hide the upper and the lower ROM.
void call_far(Call& call, Word address, Byte selection) {
  constexpr Byte keeps_selection = 0xFC;
  const bool shows_upper = selection < keeps_selection || (selection & 2) == 0;
  const bool shows_lower = selection >= keeps_selection && (selection & 1) == 0;
  if ((shows_upper && address >= 3 * Memory::bank_size) ||
      (shows_lower && address < Memory::bank_size)) {
    call.job.refusal = "leads into a ROM, which is not supported";
    return;
  }
  call.go_on_to(address);
}

void call_through(Call& call, Word pointer) {
  call_far(call, call.memory.peek_word(pointer), call.memory.peek(pointer + 2));
}

// The pointer follows the restart, and is stepped over.
void call_inline(Call& call) {
  const Word after = call.memory.peek_word(call.cpu.sp);
  call.memory.poke_word(call.cpu.sp, after + 2);
  call_through(call, call.memory.peek_word(after));
}

constexpr Entry command_table[] = {
    {0x0018, "FAR CALL", 130, call_inline},
    {0x001B, "KL FAR PCHL", 110, [](Call& call) { call_far(call, call.cpu.hl, low(call.cpu.bc)); }},
    {0x0023, "KL FAR ICALL", 120, [](Call& call) { call_through(call, call.cpu.hl); }},
    // There is no background ROM to start, so all of the memory that was offered is left.
    {0xBCCB, "KL ROM WALK", 3000, [](Call&) {}},
    {0xBCCE, "KL INIT BACK", 200, [](Call&) {}},
    {0xBCD1, "KL LOG EXT", 110, log_commands},
    {0xBCD4, "KL FIND COMMAND", 400, find_command},
};

}  // namespace

std::span<const Entry> command_entries() {
  return command_table;
}

}  // namespace byteyard::emu::cpc::firmware
