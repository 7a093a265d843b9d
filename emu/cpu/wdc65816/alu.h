#pragma once

#include "emu/cpu/wdc65816/registers.h"

// The operations, apart from where their operands come from. An operand has no bits beyond its
// width.
namespace byteyard::emu::wdc65816::alu {

// Cuts a result to its width, and sets N and Z by it.
constexpr Word result(Registers& cpu, unsigned value, Width width) {
  value &= mask_of(width);
  cpu.zero = value == 0;
  cpu.negative = (value & sign_of(width)) != 0;
  return value;
}

// A narrow result leaves the accumulator's high byte alone.
constexpr void put_a(Registers& cpu, Word value) {
  cpu.a = (cpu.a & ~mask_of(cpu.memory_width)) | value;
}

constexpr void load_a(Registers& cpu, unsigned value) {
  put_a(cpu, result(cpu, value, cpu.memory_width));
}

constexpr void compare(Registers& cpu, Word left, Word right, Width width) {
  left &= mask_of(width);
  cpu.carry = left >= right;
  result(cpu, left - right, width);
}

constexpr void bit(Registers& cpu, Word value) {
  const Word sign = sign_of(cpu.memory_width);
  cpu.zero = (value & cpu.a) == 0;
  cpu.negative = (value & sign) != 0;
  cpu.overflow = (value & (sign >> 1)) != 0;
}

constexpr bool overflows(int left, int right, int sum, Width width) {
  return (~(left ^ right) & (left ^ sum) & sign_of(width)) != 0;
}

// Digit by digit, as the chip does, which also gives its results for digits above 9.
constexpr void add_decimal(Registers& cpu, int value, bool subtracts) {
  const int bits = cpu.memory_width == Width::word ? 16 : 8;
  int sum = 0;
  for (int shift = 0; shift < bits; shift += 4) {
    const int digit = 0xF << shift;
    const int lower_digits = (1 << shift) - 1;
    sum = (cpu.a & digit) + (value & digit) + (int{cpu.carry} << shift) + (sum & lower_digits);
    cpu.overflow = overflows(cpu.a, value, sum, cpu.memory_width);
    if (subtracts && sum < (16 << shift)) {
      sum -= 6 << shift;
    } else if (!subtracts && sum >= (10 << shift)) {
      sum += 6 << shift;
    }
    cpu.carry = sum >= (16 << shift);
  }
  load_a(cpu, sum);
}

constexpr void add(Registers& cpu, Word value, bool subtracts) {
  const Word mask = mask_of(cpu.memory_width);
  if (subtracts) {
    value ^= mask;
  }
  if (cpu.decimal) {
    add_decimal(cpu, value, subtracts);
    return;
  }
  const int sum = (cpu.a & mask) + value + int{cpu.carry};
  cpu.overflow = overflows(cpu.a, value, sum, cpu.memory_width);
  cpu.carry = sum > mask;
  load_a(cpu, sum);
}

// The read-modify-write operations.
using Modifier = Word (*)(Registers&, Word);

constexpr Word rol(Registers& cpu, Word value) {
  const unsigned shifted = value << 1 | int{cpu.carry};
  cpu.carry = (value & sign_of(cpu.memory_width)) != 0;
  return result(cpu, shifted, cpu.memory_width);
}

constexpr Word ror(Registers& cpu, Word value) {
  const unsigned shifted = value >> 1 | (cpu.carry ? sign_of(cpu.memory_width) : 0);
  cpu.carry = (value & 1) != 0;
  return result(cpu, shifted, cpu.memory_width);
}

constexpr Word asl(Registers& cpu, Word value) {
  cpu.carry = false;
  return rol(cpu, value);
}

constexpr Word lsr(Registers& cpu, Word value) {
  cpu.carry = false;
  return ror(cpu, value);
}

constexpr Word inc(Registers& cpu, Word value) {
  return result(cpu, value + 1, cpu.memory_width);
}

constexpr Word dec(Registers& cpu, Word value) {
  return result(cpu, value - 1, cpu.memory_width);
}

constexpr Word tsb(Registers& cpu, Word value) {
  cpu.zero = (value & cpu.a) == 0;
  return value | cpu.a;
}

constexpr Word trb(Registers& cpu, Word value) {
  cpu.zero = (value & cpu.a) == 0;
  return value & ~cpu.a;
}

}  // namespace byteyard::emu::wdc65816::alu
