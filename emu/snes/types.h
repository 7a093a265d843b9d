#pragma once

#include <cstdint>

namespace byteyard::emu::snes {

using Byte = std::uint8_t;
using Word = std::uint16_t;
using Long = std::uint32_t;   // A 24-bit CPU address.
using Clock = std::uint64_t;  // Master clocks since power-on, at 21.477 MHz.

constexpr Word join(Byte high, Byte low) {
  return high << 8 | low;
}

constexpr bool bit(unsigned value, int number) {
  return (value >> number & 1) != 0;
}

// The field of `count` bits whose lowest is bit `first`.
constexpr int bits(unsigned value, int first, int count) {
  return static_cast<int>(value >> first & ((1U << count) - 1));
}

constexpr int sign_extend(unsigned value, int width) {
  return bits(value, 0, width) - (bit(value, width - 1) ? 1 << width : 0);
}

constexpr void set_low(Word& word, Byte value) {
  word = join(word >> 8, value);
}

constexpr void set_high(Word& word, Byte value) {
  word = join(value, word);
}

}  // namespace byteyard::emu::snes
