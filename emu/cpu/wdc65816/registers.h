#pragma once

#include <cstdint>

namespace byteyard::emu::wdc65816 {

using Byte = std::uint8_t;
using Word = std::uint16_t;
using Long = std::uint32_t;  // A 24-bit address: the bank, then the offset in it.

inline constexpr Long address_mask = 0xFFFFFF;

constexpr Word join(Byte high, Byte low) {
  return high << 8 | low;
}

constexpr Long in_bank(Byte bank, Word offset) {
  return bank << 16 | offset;
}

// The bits of P.
namespace flag {
inline constexpr Byte carry = 0x01;
inline constexpr Byte zero = 0x02;
inline constexpr Byte irq_disable = 0x04;
inline constexpr Byte decimal = 0x08;
inline constexpr Byte narrow_index = 0x10;   // X. Emulation mode pushes it as the break flag.
inline constexpr Byte narrow_memory = 0x20;  // M
inline constexpr Byte overflow = 0x40;
inline constexpr Byte negative = 0x80;
}  // namespace flag

// The size of an operation, as the mask of the bits that it touches.
enum class Width : Word { byte = 0x00FF, word = 0xFFFF };

constexpr Word mask_of(Width width) {
  return static_cast<Word>(width);
}

constexpr Word sign_of(Width width) {
  return mask_of(width) ^ (mask_of(width) >> 1);
}

enum class Halt : Byte { none, waiting, stopped };

// As after a reset, but for PC.
struct Registers {
  Word a = 0;
  Word x = 0;
  Word y = 0;
  Word s = 0x01FF;
  Word d = 0;
  Word pc = 0;
  Byte program_bank = 0;
  Byte data_bank = 0;

  bool carry = false;
  bool zero = false;
  bool irq_disable = true;
  bool decimal = false;
  bool overflow = false;
  bool negative = false;
  bool emulation = true;
  Width index_width = Width::byte;
  Width memory_width = Width::byte;

  Halt halt = Halt::none;

  constexpr Long program_address() const { return in_bank(program_bank, pc); }

  constexpr Byte p() const {
    return (carry ? flag::carry : 0) | (zero ? flag::zero : 0) |
           (irq_disable ? flag::irq_disable : 0) | (decimal ? flag::decimal : 0) |
           (index_width == Width::byte ? flag::narrow_index : 0) |
           (memory_width == Width::byte ? flag::narrow_memory : 0) |
           (overflow ? flag::overflow : 0) | (negative ? flag::negative : 0);
  }

  constexpr void set_p(Byte value) {
    carry = (value & flag::carry) != 0;
    zero = (value & flag::zero) != 0;
    irq_disable = (value & flag::irq_disable) != 0;
    decimal = (value & flag::decimal) != 0;
    overflow = (value & flag::overflow) != 0;
    negative = (value & flag::negative) != 0;
    index_width = emulation || (value & flag::narrow_index) != 0 ? Width::byte : Width::word;
    memory_width = emulation || (value & flag::narrow_memory) != 0 ? Width::byte : Width::word;
    x &= mask_of(index_width);
    y &= mask_of(index_width);
  }

  // Emulation mode keeps the stack in page 1.
  constexpr void set_s(Word value) { s = emulation ? join(1, value) : value; }

  bool operator==(const Registers&) const = default;
};

}  // namespace byteyard::emu::wdc65816
