#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// Every instruction of the Z80, documented or not, and of its successors, as a form: a mnemonic and
// its operands' shapes.
namespace byteyard::isa::z80 {

enum class Cpu : std::uint8_t { z80, z180, ez80 };

enum class Operand : std::uint8_t {
  none,
  // clang-format off
  a, b, c, d, e, h, l, i, r, f,
  ixh, ixl, iyh, iyl,
  af, af_shadow, bc, de, hl, sp, ix, iy,
  nz, z, nc, po, pe, p, m,  // The carry condition is written as the register c is.
  mb,
  at_bc, at_de, at_hl, at_sp, at_c,
  // clang-format on
  at_ix,  // With a displacement.
  at_iy,
  ix_plus,  // The address itself, as LEA takes it.
  iy_plus,
  value,
  at_value,
};
using Operands = std::array<Operand, 3>;

// What a form does with its value, or its value in parentheses.
enum class Field : std::uint8_t {
  none,
  byte,
  word,            // Three bytes in the eZ80's long mode.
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
  std::array<std::uint8_t, 5> bytes{};
  std::size_t size = 0;

  std::span<const std::uint8_t> span() const { return {bytes.data(), size}; }
};

// Names are in lower case.
std::optional<Mnemonic> find_mnemonic(std::string_view name, Cpu cpu = Cpu::z80);
std::string_view name_of(Mnemonic mnemonic, Cpu cpu = Cpu::z80);
std::span<const std::string_view> mnemonic_names(Cpu cpu = Cpu::z80);

// A register or a condition. Operand::none if `name` is neither.
Operand find_operand(std::string_view name, Cpu cpu = Cpu::z80);
std::vector<std::string_view> operand_names(Cpu cpu = Cpu::z80);
// As a manual writes it: "hl", "(ix+d)", "n".
std::string_view name_of(Operand operand);

// What a register is in parentheses: (hl) for hl. Operand::none if it cannot be.
Operand memory_at(Operand pointer);

// Null if the CPU has no such instruction.
const Form* find_form(Mnemonic mnemonic, const Operands& operands, Cpu cpu = Cpu::z80);
std::span<const Form> forms(Cpu cpu = Cpu::z80);

// "the Z80 has no 'ex bc,hl'; it has: ...", with the forms that come nearest if they are few.
std::string explain_absence(std::string_view mnemonic, std::span<const Operand> operands, Cpu cpu);

// The form that `bytes` start with. Null if they are cut short, or are no instruction of their own.
const Form* decode(std::span<const std::uint8_t> bytes, Cpu cpu = Cpu::z80);

// The rule that a field's number breaks, such as "IM takes 0, 1 or 2". Empty if it breaks none, and
// for a byte or a word, which are cut to fit.
std::string_view broken_rule(Field field, std::int32_t number);

// `value` is already what the field stores: for a relative jump, the distance. Both are truncated.
Code encode(const Form& form, std::int32_t value, std::int32_t displacement, bool is_long = false);

}  // namespace byteyard::isa::z80
