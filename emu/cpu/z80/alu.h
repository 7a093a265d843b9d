#pragma once

#include <array>
#include <bit>

#include "emu/cpu/z80/registers.h"

// The Z80's arithmetic and its flags, apart from any addressing mode or timing. `cpu` is the
// registers of a Z80 or of an eZ80.
namespace byteyard::emu::z80::alu {

// Both are in the order of their opcodes.
enum class Operation { add, adc, sub, sbc, bit_and, bit_xor, bit_or, compare };
enum class Shift { rlc, rrc, rl, rr, sla, sra, sll, srl };

constexpr unsigned flag_if(bool condition, Byte bits) {
  return condition ? bits : 0;
}

constexpr unsigned sign_zero(Byte value) {
  return (value & flag::sign) | flag_if(value == 0, flag::zero);
}

constexpr unsigned sign_zero_xy(Byte value) {
  return sign_zero(value) | (value & flag::xy);
}

// The flags of a logical result: sign, zero, X, Y and even parity.
inline constexpr auto logic_flags = [] {
  std::array<Byte, 256> flags{};
  for (unsigned value = 0; value < flags.size(); ++value) {
    flags[value] = sign_zero_xy(value) | flag_if(std::popcount(value) % 2 == 0, flag::parity);
  }
  return flags;
}();

constexpr unsigned parity(Byte value) {
  return logic_flags[value] & flag::parity;
}

// Half carry, overflow and carry of a sum or difference of bytes, whose bit 8 is the carry out.
constexpr unsigned carries(unsigned left, unsigned right, unsigned result) {
  const unsigned carried_into = left ^ right ^ result;
  const unsigned overflow = (carried_into >> 5 ^ carried_into >> 6) & flag::overflow;
  return (carried_into & flag::half_carry) | overflow | (carried_into >> 8 & flag::carry);
}

constexpr Byte add(auto& cpu, Byte left, Byte right, unsigned carry) {
  const unsigned sum = left + right + carry;
  cpu.set_flags(sign_zero_xy(low(sum)) | carries(left, right, sum));
  return low(sum);
}

constexpr Byte subtract(auto& cpu, Byte left, Byte right, unsigned borrow) {
  const unsigned difference = left - right - borrow;
  cpu.set_flags(sign_zero_xy(low(difference)) | carries(left, right, difference) | flag::subtract);
  return low(difference);
}

template <Operation Kind>
constexpr void accumulate(auto& cpu, Byte value) {
  const unsigned carry = cpu.f & flag::carry;
  switch (Kind) {
    case Operation::add: cpu.a = add(cpu, cpu.a, value, 0); break;
    case Operation::adc: cpu.a = add(cpu, cpu.a, value, carry); break;
    case Operation::sub: cpu.a = subtract(cpu, cpu.a, value, 0); break;
    case Operation::sbc: cpu.a = subtract(cpu, cpu.a, value, carry); break;
    case Operation::bit_and: cpu.set_flags(logic_flags[cpu.a &= value] | flag::half_carry); break;
    case Operation::bit_xor: cpu.set_flags(logic_flags[cpu.a ^= value]); break;
    case Operation::bit_or: cpu.set_flags(logic_flags[cpu.a |= value]); break;
    case Operation::compare:
      subtract(cpu, cpu.a, value, 0);
      cpu.set_flags((cpu.f & ~flag::xy) | (value & flag::xy));
      break;
  }
}

template <typename Cpu>
constexpr Byte increment(Cpu& cpu, Byte value) {
  const unsigned carry = cpu.f & flag::carry;
  const Byte result = add(cpu, value, 1, 0);
  cpu.set_flags((cpu.f & ~flag::carry) | carry);
  return result;
}

template <typename Cpu>
constexpr Byte decrement(Cpu& cpu, Byte value) {
  const unsigned carry = cpu.f & flag::carry;
  const Byte result = subtract(cpu, value, 1, 0);
  cpu.set_flags((cpu.f & ~flag::carry) | carry);
  return result;
}

// The chip works on words a byte at a time, so the flags are the high byte's, except for zero.
constexpr Word add_words_with_carry(Registers& cpu, Word left, Word right, unsigned carry) {
  const unsigned lower = low(left) + low(right) + carry;
  const Word sum = join(add(cpu, high(left), high(right), lower >> 8), low(lower));
  cpu.set_flags((cpu.f & ~flag::zero) | flag_if(sum == 0, flag::zero));
  return sum;
}

constexpr Word subtract_words(Registers& cpu, Word left, Word right, unsigned borrow) {
  const unsigned lower = low(left) - low(right) - borrow;
  const Word difference = join(subtract(cpu, high(left), high(right), lower >> 8 & 1), low(lower));
  cpu.set_flags((cpu.f & ~flag::zero) | flag_if(difference == 0, flag::zero));
  return difference;
}

// The 8080's instructions leave these flags alone.
inline constexpr Byte kept_flags = flag::sign | flag::zero | flag::parity;

constexpr Word add_words(Registers& cpu, Word left, Word right) {
  const unsigned kept = cpu.f & kept_flags;
  const Word sum = add_words_with_carry(cpu, left, right, 0);
  cpu.set_flags((cpu.f & ~kept_flags) | kept);
  return sum;
}

constexpr Byte shift(auto& cpu, Shift kind, Byte value) {
  unsigned bit_in = 0;
  switch (kind) {
    case Shift::rlc:
    case Shift::sra: bit_in = value >> 7; break;
    case Shift::rrc: bit_in = value & 1; break;
    case Shift::rl:
    case Shift::rr: bit_in = cpu.f & flag::carry; break;
    case Shift::sll: bit_in = 1; break;
    case Shift::sla:
    case Shift::srl: break;
  }
  const bool rightwards = static_cast<int>(kind) % 2 == 1;
  const Byte result = low(rightwards ? value >> 1 | bit_in << 7 : value << 1 | bit_in);
  cpu.set_flags(logic_flags[result] | (rightwards ? value & 1 : value >> 7));
  return result;
}

constexpr void rotate_accumulator(auto& cpu, Shift kind) {
  const unsigned kept = cpu.f & kept_flags;
  cpu.a = shift(cpu, kind, cpu.a);
  cpu.set_flags((cpu.f & ~kept_flags) | kept);
}

constexpr void test_bit(auto& cpu, int bit, Byte value, Byte xy_source) {
  const unsigned result = logic_flags[value & 1 << bit] & ~flag::xy;
  cpu.set_flags(result | (xy_source & flag::xy) | flag::half_carry | (cpu.f & flag::carry));
}

constexpr void decimal_adjust(auto& cpu) {
  const bool units_overflowed = (cpu.f & flag::half_carry) != 0 || (cpu.a & 0x0F) > 9;
  const bool tens_overflowed = (cpu.f & flag::carry) != 0 || cpu.a > 0x99;
  const unsigned correction = (units_overflowed ? 0x06 : 0) | (tens_overflowed ? 0x60 : 0);
  const unsigned subtracted = cpu.f & flag::subtract;
  const Byte result = low(subtracted != 0 ? cpu.a - correction : cpu.a + correction);
  cpu.set_flags(logic_flags[result] | ((cpu.a ^ result) & flag::half_carry) | subtracted |
                flag_if(tens_overflowed, flag::carry));
  cpu.a = result;
}

constexpr void complement(auto& cpu) {
  cpu.a = low(~cpu.a);
  cpu.set_flags((cpu.f & ~flag::xy) | (cpu.a & flag::xy) | flag::half_carry | flag::subtract);
}

// SCF and CCF.
constexpr void replace_carry(Registers& cpu, Byte carry_or_half_carry) {
  const unsigned xy = ((cpu.previous_q ^ cpu.f) | cpu.a) & flag::xy;
  cpu.set_flags((cpu.f & kept_flags) | xy | carry_or_half_carry);
}

}  // namespace byteyard::emu::z80::alu
