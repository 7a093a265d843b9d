#pragma once

#include <optional>

#include "emu/cpc/memory.h"

// The firmware's bytes in memory. Each entry is a trap of three bytes: ED, one of two opcodes that
// a Z80 ignores, and a number. Like a real entry, it works wherever a program copies it.
namespace byteyard::emu::cpc::firmware {

struct Entry;

inline constexpr int trap_size = 3;

// A trap is known by the address at which the firmware puts it. These are the firmware's own.
namespace trap {
inline constexpr Word reset = 0x0000;
inline constexpr Word empty_memory = 0xB8FD;
inline constexpr Word interrupt = 0xB941;
inline constexpr Word busy = 0xB944;
inline constexpr Word flyback_wait = 0xB947;
inline constexpr Word event_return = 0xB94A;
inline constexpr Word program_return = 0xB94D;
}  // namespace trap

// The matrices of characters 240 to 255, which BASIC leaves ready to be redefined.
inline constexpr Word default_matrices = 0xBA7D;

// Fills the ROMs and the firmware's RAM.
void install(Memory& memory);
// Puts our traps where a snapshot has the real firmware's entries, keeping what the program has
// patched. If it `fills_in`, blank memory counts as the real firmware too.
void take_over(Memory& memory, bool fills_in);
// Rewrites the main jumpblock and the indirections.
void restore_jumpblock(Memory& memory);

void put_trap(Memory& memory, Word address, Word trap);
// The trap that the Z80 would find at an address.
std::optional<Word> trap_at(const Memory& memory, Word address);
inline bool is_intact(const Memory& memory, Word trap) {
  return trap_at(memory, trap) == trap;
}

// The main jumpblock, and the indirections at its end.
inline constexpr Word jumpblock_start = 0xBB00;
inline constexpr Word jumpblock_end = 0xBDF7;

const Entry& entry_for(Word trap);

}  // namespace byteyard::emu::cpc::firmware
