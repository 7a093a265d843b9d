#pragma once

#include <cstdint>

namespace byteyard::emu::z80 {

using Byte = std::uint8_t;
using Word = std::uint16_t;

constexpr Byte low(unsigned word) {
  return static_cast<Byte>(word);
}
constexpr Byte high(unsigned word) {
  return static_cast<Byte>(word >> 8);
}
constexpr Word join(Byte high_byte, Byte low_byte) {
  return static_cast<Word>(high_byte << 8 | low_byte);
}
constexpr void set_low(Word& word, Byte value) {
  word = join(high(word), value);
}
constexpr void set_high(Word& word, Byte value) {
  word = join(value, low(word));
}

namespace flag {
inline constexpr Byte carry = 0x01;
inline constexpr Byte subtract = 0x02;
inline constexpr Byte parity = 0x04;
inline constexpr Byte overflow = parity;
inline constexpr Byte x = 0x08;  // X and Y are undocumented; mostly they copy a result's bits.
inline constexpr Byte half_carry = 0x10;
inline constexpr Byte y = 0x20;
inline constexpr Byte zero = 0x40;
inline constexpr Byte sign = 0x80;
inline constexpr Byte xy = x | y;
}  // namespace flag

// All that a Z80 remembers between instructions.
struct Registers {
  Byte a = 0;
  Byte f = 0;
  Word bc = 0;
  Word de = 0;
  Word hl = 0;
  Word ix = 0;
  Word iy = 0;
  Word sp = 0;
  Word pc = 0;
  Word alternate_af = 0;
  Word alternate_bc = 0;
  Word alternate_de = 0;
  Word alternate_hl = 0;
  Byte i = 0;
  Byte r = 0;
  Byte interrupt_mode = 0;
  bool iff1 = false;
  bool iff2 = false;
  bool halted = false;

  Word wz = 0;          // The address latch, also called MEMPTR. BIT n,(HL) shows two of its bits.
  Byte q = 0;           // F if the latest instruction computed flags, else 0.
  Byte previous_q = 0;  // Q as the instruction before left it. SCF and CCF show two of its bits.
  bool after_ei = false;
  bool after_iff2_read = false;  // The latest instruction was LD A,I or LD A,R.
  Byte prefix = 0;               // A DD or FD that is fetched but not yet obeyed.

  constexpr Word af() const { return join(a, f); }
  constexpr void set_af(Word value) {
    a = high(value);
    f = low(value);
  }
  constexpr void set_flags(unsigned flags) { q = f = low(flags); }

  // R counts opcode fetches in its low seven bits.
  constexpr void refresh(unsigned fetches) { r = low((r & 0x80) | ((r + fetches) & 0x7F)); }

  bool operator==(const Registers&) const = default;
};

}  // namespace byteyard::emu::z80
