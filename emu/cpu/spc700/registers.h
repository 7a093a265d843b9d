#pragma once

#include <cstdint>

namespace byteyard::emu::spc700 {

using Byte = std::uint8_t;
using Word = std::uint16_t;

constexpr Word join(Byte high, Byte low) {
  return high << 8 | low;
}

struct Registers {
  Word pc = 0;
  Byte a = 0;
  Byte x = 0;
  Byte y = 0;
  Byte sp = 0;

  // PSW, from bit 0 up.
  bool carry = false;
  bool zero = false;
  bool interrupts = false;
  bool half_carry = false;
  bool broke = false;
  bool direct_page = false;
  bool overflow = false;
  bool negative = false;

  bool halted = false;

  constexpr Word ya() const { return join(y, a); }

  constexpr void set_ya(Word value) {
    a = value;
    y = value >> 8;
  }

  constexpr Byte psw() const {
    return int{carry} | int{zero} << 1 | int{interrupts} << 2 | int{half_carry} << 3 |
           int{broke} << 4 | int{direct_page} << 5 | int{overflow} << 6 | int{negative} << 7;
  }

  constexpr void set_psw(Byte value) {
    const auto bit = [value](int number) { return (value >> number & 1) != 0; };
    carry = bit(0);
    zero = bit(1);
    interrupts = bit(2);
    half_carry = bit(3);
    broke = bit(4);
    direct_page = bit(5);
    overflow = bit(6);
    negative = bit(7);
  }

  bool operator==(const Registers&) const = default;
};

}  // namespace byteyard::emu::spc700
