#pragma once

#include "emu/cpu/spc700/registers.h"

// The operations, apart from where their operands come from.
namespace byteyard::emu::spc700::alu {

using Binary = Byte (*)(Registers&, Byte, Byte);
using Unary = Byte (*)(Registers&, Byte);

// Sets N and Z by a result.
constexpr Byte result(Registers& cpu, Byte value) {
  cpu.zero = value == 0;
  cpu.negative = value >= 0x80;
  return value;
}

constexpr Word word_result(Registers& cpu, Word value) {
  cpu.zero = value == 0;
  cpu.negative = value >= 0x8000;
  return value;
}

constexpr Byte bit_or(Registers& cpu, Byte left, Byte right) {
  return result(cpu, left | right);
}

constexpr Byte bit_and(Registers& cpu, Byte left, Byte right) {
  return result(cpu, left & right);
}

constexpr Byte eor(Registers& cpu, Byte left, Byte right) {
  return result(cpu, left ^ right);
}

constexpr void cmp(Registers& cpu, Byte left, Byte right) {
  cpu.carry = left >= right;
  result(cpu, left - right);
}

constexpr Byte adc(Registers& cpu, Byte left, Byte right) {
  const int sum = left + right + int{cpu.carry};
  cpu.carry = sum > 0xFF;
  cpu.half_carry = ((left ^ right ^ sum) & 0x10) != 0;
  cpu.overflow = (~(left ^ right) & (left ^ sum) & 0x80) != 0;
  return result(cpu, sum);
}

constexpr Byte sbc(Registers& cpu, Byte left, Byte right) {
  return adc(cpu, left, ~right);
}

constexpr Byte rol(Registers& cpu, Byte value) {
  const Byte shifted = value << 1 | int{cpu.carry};
  cpu.carry = value >= 0x80;
  return result(cpu, shifted);
}

constexpr Byte ror(Registers& cpu, Byte value) {
  const Byte shifted = value >> 1 | int{cpu.carry} << 7;
  cpu.carry = (value & 1) != 0;
  return result(cpu, shifted);
}

constexpr Byte asl(Registers& cpu, Byte value) {
  cpu.carry = false;
  return rol(cpu, value);
}

constexpr Byte lsr(Registers& cpu, Byte value) {
  cpu.carry = false;
  return ror(cpu, value);
}

constexpr Byte inc(Registers& cpu, Byte value) {
  return result(cpu, value + 1);
}

constexpr Byte dec(Registers& cpu, Byte value) {
  return result(cpu, value - 1);
}

constexpr void add_word(Registers& cpu, Word value, bool carry) {
  cpu.carry = carry;
  cpu.a = adc(cpu, cpu.a, value);
  cpu.y = adc(cpu, cpu.y, value >> 8);
  cpu.zero = cpu.ya() == 0;
}

constexpr void compare_word(Registers& cpu, Word value) {
  cpu.carry = cpu.ya() >= value;
  word_result(cpu, cpu.ya() - value);
}

constexpr void mul(Registers& cpu) {
  cpu.set_ya(cpu.y * cpu.a);
  result(cpu, cpu.y);
}

// Nine steps of shift and subtract in a 17-bit ring. A quotient too large for V and A comes out
// as the same nonsense as on the chip.
constexpr void div(Registers& cpu) {
  constexpr unsigned ring_mask = 0x1FFFF;
  cpu.half_carry = (cpu.y & 0x0F) >= (cpu.x & 0x0F);
  const unsigned divisor = cpu.x << 9;
  unsigned ring = cpu.ya();
  for (int step = 0; step < 9; ++step) {
    ring = (ring << 1 | ring >> 16) & ring_mask;
    if (ring >= divisor) {
      ring ^= 1;
    }
    if ((ring & 1) != 0) {
      ring = (ring - divisor) & ring_mask;
    }
  }
  cpu.overflow = (ring & 0x100) != 0;
  cpu.y = ring >> 9;
  cpu.a = result(cpu, ring);
}

constexpr void daa(Registers& cpu) {
  cpu.carry = cpu.carry || cpu.a > 0x99;
  const bool low_digit_carries = cpu.half_carry || (cpu.a & 0x0F) > 9;
  cpu.a = result(cpu, cpu.a + (cpu.carry ? 0x60 : 0) + (low_digit_carries ? 6 : 0));
}

constexpr void das(Registers& cpu) {
  cpu.carry = cpu.carry && cpu.a <= 0x99;
  const bool low_digit_borrows = !cpu.half_carry || (cpu.a & 0x0F) > 9;
  cpu.a = result(cpu, cpu.a - (cpu.carry ? 0 : 0x60) - (low_digit_borrows ? 6 : 0));
}

constexpr void xcn(Registers& cpu) {
  cpu.a = result(cpu, cpu.a << 4 | cpu.a >> 4);
}

}  // namespace byteyard::emu::spc700::alu
