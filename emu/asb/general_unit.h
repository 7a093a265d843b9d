#pragma once

#include <string>

#include "emu/asb/bytecode.h"
#include "emu/asb/state.h"
#include "emu/asb/value.h"

namespace byteyard::emu::asb {

// Carries out what machine words cannot: long values, lengths that are known only at run time, and
// input and output.
class GeneralUnit {
 public:
  static constexpr std::int64_t rest_of_frame = -1;

  GeneralUnit(const Bytecode& code, State& state, std::string& printed)
      : code_(code), state_(state), printed_(printed) {}

  // Gives the cycles taken. Throws a RunError.
  std::int64_t execute(const GeneralOperation& operation);

  Word saturated(const Operand& operand) {
    read(operand, left_);
    return left_.saturated();
  }

 private:
  Window window_of(const Operand& operand) { return Window::unpack(*state_.at(operand.window)); }
  Extent extent_of(const Operand& operand) {
    return {window_of(operand).length, operand.kind != Operand::Kind::variable};
  }
  const std::string& text_of(const GeneralOperation& operation) const {
    return code_.texts[operation.text];
  }
  void read(const Operand& operand, Value& value) {
    value.read(state_.at(operand.cell), window_of(operand));
  }
  void read(const Operand& operand, Value& value, int length) {
    read(operand, value);
    value.resize(length, operand.kind == Operand::Kind::negative_literal);
  }
  void write(const Operand& operand, const Value& value) {
    value.write(state_.at(operand.cell), window_of(operand));
  }

  // general_unit.cpp
  std::int64_t calculate(const GeneralOperation& operation);
  [[noreturn]] void refuse_lengths(const GeneralOperation& operation);
  void conform(const GeneralOperation& operation);
  int order_of(const Operand& left, const Operand& right);
  void write_length(const GeneralOperation& operation);
  int position_in(Window window, const Operand& position);
  Window make_window(const GeneralOperation& operation);
  std::string describe(const Operand& operand);

  // terminal.cpp
  std::int64_t communicate(const GeneralOperation& operation);
  void print_value(const GeneralOperation& operation);
  char32_t take_character();

  const Bytecode& code_;
  State& state_;
  std::string& printed_;
  Value left_;
  Value right_;
};

}  // namespace byteyard::emu::asb
