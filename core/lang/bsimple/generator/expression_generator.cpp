#include "core/lang/bsimple/generator/expression_generator.h"

#include <fmt/format.h>

#include <cstdlib>

#include "core/lang/bsimple/generator/arithmetic.h"
#include "core/lang/bsimple/optimiser/loop_registers.h"

namespace byteyard::bsimple {
namespace {

using Kind = Expression::Kind;

constexpr std::size_t most_pops = 2;        // More are slower than moving SP.
constexpr std::size_t most_test_parts = 4;  // Each is a level of recursion.

std::string constant_text(const Expression& constant) {
  if (constant.is_number()) {
    return std::to_string(constant.number);
  }
  return constant.number == 0 ? constant.symbol
                              : fmt::format("{}{:+}", constant.symbol, constant.number);
}

}  // namespace

std::string indexed(std::string_view index_register, int displacement) {
  return fmt::format("{}{:+}", index_register, displacement);
}

bool ExpressionGenerator::Prefix::is_truth_value() const {
  for (std::size_t count = steps; count > 0; --count) {
    const Operator operation = whole.operators[count - 1];
    if (is_comparison(operation)) {
      return true;
    }
    if ((operation != Operator::bit_and && operation != Operator::bit_or) ||
        !Prefix(whole.operands[count]).is_truth_value()) {
      break;
    }
  }
  return false;
}

// How one instruction names the word at `address`, if it can.
std::optional<std::string> ExpressionGenerator::memory_operand(const Expression& address) const {
  if (address.is_number()) {
    return fmt::format("(${:06X})", address.number & 0xFFFFFF);
  }
  if (address.kind == Kind::global_address) {
    return fmt::format("({})", constant_text(address));
  }
  if (const std::optional<int> displacement = frame_.displacement_of(address)) {
    return fmt::format("({})", indexed("ix", *displacement));
  }
  const bool has_offset = address.operators.size() == 1 && address.operators[0] == Operator::add &&
                          address.operands[1].is_number();
  const Expression& pointer = has_offset ? address.operands[0] : address;
  const int offset = has_offset ? address.operands[1].number : 0;
  if (frame_.register_of(pointer.as_local()) == "iy" && is_displacement(offset)) {
    return fmt::format("({})", indexed("iy", offset));
  }
  return std::nullopt;
}

// Whether it can be brought into HL or DE with no harm to the other.
bool ExpressionGenerator::is_direct(const Expression& expression) const {
  switch (expression.kind) {
    case Kind::number:
    case Kind::global_address: return true;
    case Kind::local_address: return frame_.displacement_of(expression).has_value();
    case Kind::load: return memory_operand(expression.operands[0]).has_value();
    default: return false;
  }
}

// Whether `expression` may be fetched after `other` has been computed, though it is due first.
bool ExpressionGenerator::can_wait(const Expression& expression, const Expression& other) const {
  const std::optional<int> local = expression.as_local();
  return optimises_ && is_direct(expression) &&
         (expression.kind != Kind::load || (local && frame_.is_private(*local)) ||
          !other.has_call());
}

void ExpressionGenerator::load_direct(std::string_view target, const Expression& expression) {
  if (const std::string_view holder = frame_.register_of(expression.as_local()); !holder.empty()) {
    emit_copy(code_, target, holder);
  } else if (expression.kind == Kind::load) {
    code_.emit("ld", target, *memory_operand(expression.operands[0]));
  } else if (expression.kind == Kind::local_address) {
    code_.emit("lea", target, indexed("ix", *frame_.displacement_of(expression)));
  } else {
    code_.emit("ld", target, constant_text(expression));
  }
}

void ExpressionGenerator::evaluate(const Expression& expression) {
  if (is_direct(expression)) {
    load_direct("hl", expression);
  } else if (expression.kind == Kind::local_address) {
    code_.emit("lea", "hl", "ix+0");
    emit_operation(code_, Operator::add,
                   wrap(frame_.offset_of(expression.local) + expression.number));
  } else if (expression.kind == Kind::load) {
    evaluate(expression.operands[0]);
    code_.emit("ld", "hl", "(hl)");
  } else if (expression.kind == Kind::call) {
    call(expression);
  } else {
    evaluate(Prefix(expression));
  }
}

void ExpressionGenerator::evaluate(Prefix prefix) {
  if (prefix.steps == 0) {
    evaluate(prefix.first());
    return;
  }
  perform(prepare_first_step(prefix.whole));
  for (std::size_t step = 1; step < prefix.steps; ++step) {
    perform(prepare_step(prefix.whole.operators[step], prefix.whole.operands[step + 1]));
  }
}

void ExpressionGenerator::call(const Expression& call) {
  const std::size_t count = call.operands.size();
  for (std::size_t index = count; index > 0; --index) {
    evaluate(call.operands[index - 1]);
    code_.emit("push", "hl");
  }
  code_.emit("call", call.symbol);
  if (count > most_pops) {
    code_.emit("ex", "de", "hl");
    code_.emit("ld", "hl", std::to_string(count * word_size));
    code_.emit("add", "hl", "sp");
    code_.emit("ld", "sp", "hl");
    code_.emit("ex", "de", "hl");
    return;
  }
  for (std::size_t index = 0; index < count; ++index) {
    code_.emit("pop", "de");
  }
}

ExpressionGenerator::Step ExpressionGenerator::prepare_last_step(Prefix prefix) {
  if (prefix.steps == 1) {
    return prepare_first_step(prefix.whole);
  }
  evaluate(prefix.shorter());
  return prepare_step(prefix.last_operator(), prefix.last_operand());
}

ExpressionGenerator::Step ExpressionGenerator::prepare_first_step(const Expression& chain) {
  const Expression& left = chain.operands[0];
  const Expression& right = chain.operands[1];
  if (!is_direct(right) && can_wait(left, right)) {
    evaluate(right);
    load_direct("de", left);
    return exchanged(chain.operators[0]);
  }
  evaluate(left);
  Step step = prepare_step(chain.operators[0], right);
  if (const std::string_view holder = frame_.register_of(left.as_local()); !holder.empty()) {
    step.left_holder = holder;
  }
  return step;
}

ExpressionGenerator::Step ExpressionGenerator::prepare_step(Operator operation,
                                                            const Expression& right) {
  if (optimises_ && right.is_number()) {
    return {operation, {}, right.number};
  }
  if (frame_.register_of(right.as_local()) == "bc") {
    return {operation, "bc"};
  }
  if (is_direct(right)) {
    load_direct("de", right);
    return {operation, "de"};
  }
  code_.emit("push", "hl");
  evaluate(right);
  code_.emit("pop", "de");
  return exchanged(operation);
}

// For when the left operand is in DE and the right in HL.
ExpressionGenerator::Step ExpressionGenerator::exchanged(Operator operation) {
  if (const std::optional<Operator> mirror = mirrored(operation)) {
    return {*mirror, "de"};
  }
  code_.emit("ex", "de", "hl");
  return {operation, "de"};
}

void ExpressionGenerator::perform(const Step& step) {
  if (step.holder.empty()) {
    emit_operation(code_, step.operation, step.number, step.left_holder);
  } else {
    emit_operation(code_, step.operation, step.holder);
  }
}

void ExpressionGenerator::branch(const Expression& test, bool wanted, const std::string& label) {
  if (!optimises_) {
    evaluate(test);
    emit_comparison(code_, Operator::equal, 0);
    code_.jump(wanted ? "nz" : "z", label);
  } else if (!test.is_number()) {
    branch(Prefix(test), wanted, label);
  } else if ((test.number != 0) == wanted) {
    code_.jump("", label);
  }
}

void ExpressionGenerator::branch(Prefix test, bool wanted, const std::string& label) {
  if (!branch_in_parts(test, wanted, label)) {
    const std::string_view condition = set_flags(test);
    code_.jump(wanted ? condition : opposite(condition), label);
  }
}

// `(a < b) & (c < d)` may skip its right side, where no call would be lost.
bool ExpressionGenerator::branch_in_parts(Prefix test, bool wanted, const std::string& label) {
  if (test.steps == 0 || test.steps > most_test_parts || is_comparison(test.last_operator()) ||
      !test.is_truth_value() || test.last_operand().has_call()) {
    return false;
  }
  const bool deciding_truth = test.last_operator() == Operator::bit_or;
  const std::string decided = code_.new_label("decided");
  branch(test.shorter(), deciding_truth, deciding_truth == wanted ? label : decided);
  branch(Prefix(test.last_operand()), wanted, label);
  code_.place(decided);
  return true;
}

// Gives the condition that means true.
std::string_view ExpressionGenerator::set_flags(Prefix test) {
  if (test.steps > 0) {
    const Operator operation = test.last_operator();
    const Expression& right = test.last_operand();
    const bool is_equality = operation == Operator::equal || operation == Operator::not_equal;
    if (is_equality && right.is_number() && right.number == 0 && test.steps <= most_test_parts) {
      const std::string_view condition = set_flags(test.shorter());
      return operation == Operator::equal ? opposite(condition) : condition;
    }
    if (is_comparison(operation)) {
      const Step step = prepare_last_step(test);
      return step.holder.empty() ? emit_comparison(code_, step.operation, step.number)
                                 : emit_comparison(code_, step.operation, step.holder);
    }
    if (operation == Operator::bit_and && right.is_number() && (right.number & ~0xFF) == 0) {
      evaluate(test.shorter());
      code_.emit("ld", "a", "l");
      code_.emit("and", std::to_string(right.number));
      return "nz";
    }
  }
  evaluate(test);
  return emit_comparison(code_, Operator::not_equal, 0);
}

void ExpressionGenerator::assign(const Statement& assignment) {
  const Expression& address = assignment.values[0];
  const Expression& value = assignment.values[1];
  if (address.kind == Kind::local_address && !frame_.register_of(address.local).empty()) {
    assign_register(frame_.register_of(address.local), assignment);
    return;
  }
  if (const std::optional<std::string> target = memory_operand(address)) {
    evaluate(value);
    code_.emit("ld", *target, "hl");
    return;
  }
  const std::string_view holder = frame_.register_of(value.as_local());
  if (!holder.empty()) {
    evaluate(address);
  } else if (is_direct(value)) {
    evaluate(address);
    load_direct("de", value);
  } else if (can_wait(address, value)) {
    evaluate(value);
    code_.emit("ex", "de", "hl");
    load_direct("hl", address);
  } else {
    evaluate(address);
    code_.emit("push", "hl");
    evaluate(value);
    code_.emit("ex", "de", "hl");
    code_.emit("pop", "hl");
  }
  code_.emit("ld", "(hl)", holder.empty() ? "de" : holder);
}

void ExpressionGenerator::assign_register(std::string_view target, const Statement& assignment) {
  const Expression* step = step_of(assignment);
  if (step != nullptr && is_short_step(*step) && (target == "bc" || std::abs(step->number) == 1)) {
    for (int count = std::abs(step->number); count > 0; --count) {
      code_.emit(step->number > 0 ? "inc" : "dec", target);
    }
  } else if (step == nullptr || target != "iy") {
    evaluate(assignment.values[1]);
    code_.emit("push", "hl");
    code_.emit("pop", target);
  } else if (step->is_number() && is_displacement(step->number)) {
    code_.emit("lea", "iy", indexed("iy", step->number));
  } else if (const std::string_view holder = frame_.register_of(step->as_local());
             !holder.empty()) {
    code_.emit("add", "iy", holder);
  } else {
    if (is_direct(*step)) {
      load_direct("de", *step);
    } else {
      evaluate(*step);
      code_.emit("ex", "de", "hl");
    }
    code_.emit("add", "iy", "de");
  }
}

}  // namespace byteyard::bsimple
