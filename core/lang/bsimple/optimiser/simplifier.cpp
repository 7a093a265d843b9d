#include "core/lang/bsimple/optimiser/simplifier.h"

#include <cstdlib>
#include <utility>

namespace byteyard::bsimple {
namespace {

using Kind = Expression::Kind;

Word truth(bool is_true) {
  return is_true ? -1 : 0;
}

// Division by zero gives what the run-time routine does.
Word fold(std::int64_t left, Operator operation, std::int64_t right) {
  switch (operation) {
    case Operator::add: return wrap(left + right);
    case Operator::subtract: return wrap(left - right);
    case Operator::multiply: return wrap(left * right);
    case Operator::divide: return right != 0 ? wrap(left / right) : (left < 0 ? 1 : -1);
    case Operator::remainder: return wrap(right != 0 ? left % right : left);
    case Operator::bit_and: return wrap(left & right);
    case Operator::bit_or: return wrap(left | right);
    case Operator::bit_xor: return wrap(left ^ right);
    case Operator::equal: return truth(left == right);
    case Operator::not_equal: return truth(left != right);
    case Operator::less: return truth(left < right);
    case Operator::less_or_equal: return truth(left <= right);
    case Operator::greater: return truth(left > right);
    case Operator::greater_or_equal: return truth(left >= right);
  }
  return 0;
}

bool changes_nothing(Operator operation, Word right) {
  switch (operation) {
    case Operator::add:
    case Operator::bit_or:
    case Operator::bit_xor: return right == 0;
    case Operator::multiply:
    case Operator::divide: return right == 1;
    case Operator::bit_and: return right == -1;
    default: return false;
  }
}

// The result, if it is the same whatever the left operand.
std::optional<Word> forced_result(Operator operation, Word right) {
  if (((operation == Operator::multiply || operation == Operator::bit_and) && right == 0) ||
      (operation == Operator::remainder && std::abs(right) == 1)) {
    return 0;
  }
  return operation == Operator::bit_or && right == -1 ? std::optional(right) : std::nullopt;
}

bool is_associative(Operator operation) {
  return !is_comparison(operation) && mirrored(operation);
}

bool ends_with_number(const Expression& chain, Operator operation) {
  return chain.kind == Kind::chain && chain.operators.back() == operation &&
         chain.operands.back().is_number();
}

Expression take_last_operand(Expression& chain) {
  Expression last = std::move(chain.operands.back());
  chain.operands.pop_back();
  chain.operators.pop_back();
  if (chain.operators.empty()) {
    Expression first = std::move(chain.operands[0]);
    chain = std::move(first);
  }
  return last;
}

// Builds a simplified chain, one operator at a time.
class ChainBuilder {
 public:
  explicit ChainBuilder(Expression first)
      : left_(std::move(first)), left_has_call_(left_.has_call()) {}

  Expression finish() { return std::move(left_); }

  void apply(Operator operation, Expression right) {
    left_has_call_ = left_has_call_ || right.has_call();
    const bool is_left_fixed = left_.is_number() || left_.is_address();
    if (is_left_fixed && !right.is_number() && mirrored(operation)) {
      std::swap(left_, right);
      operation = *mirrored(operation);
    }
    if (right.is_number()) {
      apply_number(operation, right.number);
      return;
    }
    if (operation == Operator::add && right.is_address() && ends_with_number(left_, operation)) {
      right.number = wrap(right.number + take_last_operand(left_).number);
    }
    extend(left_, operation, std::move(right));
  }

 private:
  void apply_number(Operator operation, Word right) {
    if (left_.is_number()) {
      left_.number = fold(left_.number, operation, right);
    } else if (operation == Operator::subtract) {
      apply_number(Operator::add, wrap(-right));
    } else if (changes_nothing(operation, right)) {
      return;
    } else if (const auto result = forced_result(operation, right); result && !left_has_call_) {
      left_ = make_number(*result);
    } else if (Expression* address = last_address(); address && operation == Operator::add) {
      address->number = wrap(address->number + right);
    } else if (is_associative(operation) && ends_with_number(left_, operation)) {
      apply_number(operation, fold(take_last_operand(left_).number, operation, right));
    } else if (operation == Operator::multiply && ends_with_number(left_, Operator::add)) {
      // The 1 of `[a -> i + 1]` comes out last, where it can join the array's address.
      const Word added = take_last_operand(left_).number;
      apply_number(operation, right);
      apply_number(Operator::add, fold(added, operation, right));
    } else {
      extend(left_, operation, make_number(right));
    }
  }

  // An address to which a further constant can be added.
  Expression* last_address() {
    const bool ends_with_sum = left_.kind == Kind::chain && left_.operators.back() == Operator::add;
    Expression& last = ends_with_sum ? left_.operands.back() : left_;
    return last.is_address() ? &last : nullptr;
  }

  Expression left_;
  bool left_has_call_;
};

void simplify(Expression& expression) {
  for (Expression& operand : expression.operands) {
    simplify(operand);
  }
  if (expression.kind != Kind::chain) {
    return;
  }
  ChainBuilder builder(std::move(expression.operands[0]));
  for (std::size_t index = 0; index < expression.operators.size(); ++index) {
    builder.apply(expression.operators[index], std::move(expression.operands[index + 1]));
  }
  expression = builder.finish();
}

// Where only truth matters, `x % 8` is `x & 7`, whatever the sign of x.
void simplify_test(Expression& test) {
  simplify(test);
  if (test.kind != Kind::chain) {
    return;
  }
  std::size_t count = test.operators.size();
  const bool compares_with_zero =
      (ends_with_number(test, Operator::equal) || ends_with_number(test, Operator::not_equal)) &&
      test.operands.back().number == 0;
  count -= compares_with_zero ? 1 : 0;
  if (count == 0 || test.operators[count - 1] != Operator::remainder) {
    return;
  }
  Expression& divisor = test.operands[count];
  if (divisor.is_number() && divisor.number > 0 && (divisor.number & (divisor.number - 1)) == 0) {
    test.operators[count - 1] = Operator::bit_and;
    --divisor.number;
  }
}

}  // namespace

void simplify(Block& block) {
  for (Statement& statement : block) {
    for (Expression& value : statement.values) {
      simplify(value);
    }
    for (Condition& condition : statement.conditions) {
      simplify_test(condition.test);
    }
    for (Block& inner : statement.blocks) {
      simplify(inner);
    }
  }
}

}  // namespace byteyard::bsimple
