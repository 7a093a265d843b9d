#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/lang/bsimple/generator/frame.h"

namespace byteyard::bsimple {

// One line of a function's assembly.
struct Instruction {
  static constexpr std::string_view label_mark = ":";

  std::string_view mnemonic;  // `label_mark` for a label, whose name is `first`.
  std::string first;
  std::string second;
  Span origin;
  std::vector<Residence> residences;

  bool is_label() const { return mnemonic == label_mark; }
  bool is(std::string_view other_mnemonic, std::string_view other_first) const {
    return mnemonic == other_mnemonic && first == other_first;
  }
};

class Code {
 public:
  std::vector<Instruction> instructions;
  // Of the instructions that come next.
  Span origin;
  std::vector<Residence> residences;

  void emit(std::string_view mnemonic, std::string_view first = {}, std::string_view second = {}) {
    instructions.push_back({mnemonic, std::string(first), std::string(second), origin, residences});
  }

  // An empty condition is always true.
  void jump(std::string_view condition, std::string_view label) { emit("jp", condition, label); }
  void place(std::string_view label) { emit(Instruction::label_mark, label); }
  std::string new_label(std::string_view purpose) {
    return std::string(1, '@').append(purpose) + '_' + std::to_string(++label_count_);
  }

 private:
  int label_count_ = 0;
};

// Among the conditions z, nz, c and nc.
inline std::string_view opposite(std::string_view condition) {
  if (condition.ends_with('z')) {
    return condition == "z" ? "nz" : "z";
  }
  return condition == "c" ? "nc" : "c";
}

}  // namespace byteyard::bsimple
