#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// Every Z80 instruction, documented or not, as a form: a mnemonic and its operands' shapes.
namespace byteyard::isa::z80 {

enum class Operand : std::uint8_t {
  none,
  // clang-format off
  a, b, c, d, e, h, l, i, r, f,
  ixh, ixl, iyh, iyl,
  af, af_shadow, bc, de, hl, sp, ix, iy,
  nz, z, nc, po, pe, p, m,  // The carry condition is written as the register c is.
  at_bc, at_de, at_hl, at_sp, at_c,
  // clang-format on
  at_ix,  // With a displacement.
  at_iy,
  value,
  at_value,
};
using Operands = std::array<Operand, 3>;

// What a form does with its value, or its value in parentheses.
enum class Field : std::uint8_t {
  none,
  byte,
  word,
  relative,        // A target, stored as a distance from the next instruction.
  bit,             // 0 to 7, in the opcode.
  restart,         // A multiple of 8 up to #38, in the opcode.
  interrupt_mode,  // 0 to 2, in the opcode.
  zero,            // Only 0, and not stored.
};

struct Mnemonic {
  std::uint8_t id = 0;

  bool operator==(const Mnemonic&) const = default;
};

struct Form {
  Mnemonic mnemonic;
  Operands operands{};
  std::uint8_t index_prefix = 0;  // #DD, #FD or none.
  std::uint8_t page = 0;          // #CB, #ED or none.
  std::uint8_t opcode = 0;
  Field field = Field::none;
  bool has_displacement = false;

  int size() const;
};

struct Code {
  std::array<std::uint8_t, 4> bytes{};
  std::size_t size = 0;

  std::span<const std::uint8_t> span() const { return {bytes.data(), size}; }
};

// Names are in lower case.
std::optional<Mnemonic> find_mnemonic(std::string_view name);
std::string_view name_of(Mnemonic mnemonic);
std::span<const std::string_view> mnemonic_names();

// A register or a condition. Operand::none if `name` is neither.
Operand find_operand(std::string_view name);
std::vector<std::string_view> operand_names();
// As a manual writes it: "hl", "(ix+d)", "n".
std::string_view name_of(Operand operand);

// Null if the Z80 has no such instruction.
const Form* find_form(Mnemonic mnemonic, const Operands& operands);
std::span<const Form> forms();

// The form that `bytes` start with. Null if they are cut short, or are no instruction of their own.
const Form* decode(std::span<const std::uint8_t> bytes);

// `value` is already what the field stores: for a relative jump, the distance. Both are truncated.
Code encode(const Form& form, std::int32_t value, std::int32_t displacement);

}  // namespace byteyard::isa::z80
