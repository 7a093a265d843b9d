#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/lang/bsimple/generator/code.h"
#include "core/lang/bsimple/generator/frame.h"

namespace byteyard::bsimple {

// Computes values in HL, with DE for the second operand and the stack for what must wait.
class ExpressionGenerator {
 public:
  ExpressionGenerator(Code& code, const Frame& frame, bool optimises)
      : code_(code), frame_(frame), optimises_(optimises) {}

  void evaluate(const Expression& expression);
  // Jumps to `label` if the expression's truth is `wanted`.
  void branch(const Expression& test, bool wanted, const std::string& label);
  void assign(const Statement& assignment);

 private:
  // The first `steps` operators of a chain. Any other expression has none.
  struct Prefix {
    const Expression& whole;
    std::size_t steps;

    explicit Prefix(const Expression& expression)
        : whole(expression), steps(expression.operators.size()) {}
    Prefix(const Expression& chain, std::size_t count) : whole(chain), steps(count) {}

    const Expression& first() const { return whole.operators.empty() ? whole : whole.operands[0]; }
    Operator last_operator() const { return whole.operators[steps - 1]; }
    const Expression& last_operand() const { return whole.operands[steps]; }
    Prefix shorter() const { return {whole, steps - 1}; }
    bool is_truth_value() const;
  };

  // An operator that is ready: its left operand is in HL, and its right is `number` or in `holder`.
  struct Step {
    Operator operation;
    std::string_view holder;
    Word number = 0;
    std::string_view left_holder = "hl";
  };

  std::optional<std::string> memory_operand(const Expression& address) const;
  bool is_direct(const Expression& expression) const;
  bool can_wait(const Expression& expression, const Expression& other) const;
  void load_direct(std::string_view target, const Expression& expression);

  void evaluate(Prefix prefix);
  void call(const Expression& call);
  Step prepare_last_step(Prefix prefix);
  Step prepare_first_step(const Expression& chain);
  Step prepare_step(Operator operation, const Expression& right);
  Step exchanged(Operator operation);
  void perform(const Step& step);

  void branch(Prefix test, bool wanted, const std::string& label);
  bool branch_in_parts(Prefix test, bool wanted, const std::string& label);
  std::string_view set_flags(Prefix test);

  void assign_register(std::string_view target, const Statement& assignment);

  Code& code_;
  const Frame& frame_;
  bool optimises_;
};

// "ix+6", "iy-3"
std::string indexed(std::string_view index_register, int displacement);

}  // namespace byteyard::bsimple
