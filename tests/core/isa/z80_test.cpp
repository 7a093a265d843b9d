#include "core/isa/z80.h"

#include <gtest/gtest.h>

#include <map>
#include <set>

namespace byteyard::isa::z80 {
namespace {

std::vector<int> values_in_opcode(Field field) {
  switch (field) {
    case Field::bit: return {0, 1, 2, 3, 4, 5, 6, 7};
    case Field::restart: return {0, 8, 16, 24, 32, 40, 48, 56};
    case Field::interrupt_mode: return {0, 1, 2};
    default: return {0};
  }
}

// How many opcodes can be written after each prefix.
std::map<int, std::size_t> count_opcodes() {
  std::map<int, std::set<std::array<std::uint8_t, 5>>> codes;
  for (const Form& form : forms()) {
    for (const int value : values_in_opcode(form.field)) {
      codes[form.index_prefix << 8 | form.page].insert(encode(form, value, 0).bytes);
    }
  }
  std::map<int, std::size_t> counts;
  for (const auto& [prefix, set] : codes) {
    counts[prefix] = set.size();
  }
  return counts;
}

TEST(Z80Table, ReachesEveryOpcodeThatHasAMeaningOfItsOwn) {
  // The main page less its four prefixes. Indexed BIT ignores its register, so 56 are repeats.
  const std::map<int, std::size_t> expected = {
      {0, 252}, {0xCB, 256}, {0xED, 58}, {0xDD00, 85}, {0xDDCB, 200}, {0xFD00, 85}, {0xFDCB, 200}};
  EXPECT_EQ(count_opcodes(), expected);
}

TEST(Z80Table, NoSpellingHasTwoForms) {
  for (const Form& form : forms()) {
    EXPECT_EQ(find_form(form.mnemonic, form.operands), &form) << name_of(form.mnemonic);
  }
}

std::vector<std::uint8_t> bytes(std::string_view mnemonic, Operands operands, int value) {
  const Code code = encode(*find_form(*find_mnemonic(mnemonic), operands), value, -2);
  return {code.span().begin(), code.span().end()};
}

TEST(Z80Table, ADisplacementComesBeforeAValueAndBeforeABitOpcode) {
  using Bytes = std::vector<std::uint8_t>;
  EXPECT_EQ(bytes("ld", {Operand::at_iy, Operand::value}, 9), (Bytes{0xFD, 0x36, 0xFE, 9}));
  EXPECT_EQ(bytes("bit", {Operand::value, Operand::at_ix}, 1), (Bytes{0xDD, 0xCB, 0xFE, 0x4E}));
  EXPECT_EQ(bytes("ld", {Operand::sp, Operand::at_value}, 0x1234), (Bytes{0xED, 0x7B, 0x34, 0x12}));
}

}  // namespace
}  // namespace byteyard::isa::z80
