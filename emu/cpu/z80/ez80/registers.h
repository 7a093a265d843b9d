#pragma once

#include <cstdint>

#include "emu/cpu/z80/registers.h"

namespace byteyard::emu::ez80 {

using z80::Byte;
using z80::high;
using z80::join;
using z80::low;
using z80::Word;
namespace flag = z80::flag;

using Long = std::uint32_t;  // 24 bits.
inline constexpr Long long_mask = 0xFFFFFF;
inline constexpr Long word_mask = 0xFFFF;

// What decides a program's course, apart from R.
struct Registers {
  Byte a = 0;
  Byte f = 0;
  Long bc = 0;
  Long de = 0;
  Long hl = 0;
  Long ix = 0;
  Long iy = 0;
  Long sps = 0;
  Long spl = 0;
  Long pc = 0;     // In Z80 mode its top byte is MBASE.
  Long mbase = 0;  // In bits 16 to 23, where it stands in an address.
  Word alternate_af = 0;
  Long alternate_bc = 0;
  Long alternate_de = 0;
  Long alternate_hl = 0;
  Word i = 0;
  Byte interrupt_mode = 0;
  bool adl = false;
  bool madl = false;
  bool iff1 = false;
  bool iff2 = false;
  bool halted = false;
  bool after_ei = false;  // Set by EI. Whoever delays the interrupt for it clears it.

  constexpr Word af() const { return join(a, f); }
  constexpr void set_af(unsigned value) {
    a = high(value);
    f = low(value);
  }
  constexpr void set_flags(unsigned flags) { f = low(flags); }

  bool operator==(const Registers&) const = default;
};

// Why a run ended before its deadline, if the machine has to know.
enum class Event : Byte {
  none,
  illegal_opcode,  // PC is left at the instruction.
  restart_38,      // RST 38h has run. It is also what erased memory holds.
  refresh_used,    // LD A,R or LD R,A has run.
};

struct Cpu : Registers {
  std::uint64_t cycles = 0;
  std::uint64_t deadline = 0;
  std::uint64_t instructions = 0;
  Long instruction = 0;  // Where the latest instruction began.
  Long jumped_from = 0;  // Where the latest jump, call or return began.
  Byte fetches = 0;      // The low seven bits of R.
  Byte refresh_top = 0;
  Event event = Event::none;

  // The two halves of the current instruction's suffix.
  bool long_data = false;
  bool long_immediate = false;

  constexpr Byte r() const { return refresh_top | (fetches & 0x7F); }

  // Ends the run after this instruction.
  constexpr void yield() { deadline = 0; }
  constexpr void raise(Event reason) {
    event = reason;
    yield();
  }
};

}  // namespace byteyard::emu::ez80
