#include "core/lang/bsimple/syntax/tree.h"

#include <algorithm>

namespace byteyard::bsimple {

std::optional<Operator> mirrored(Operator operation) {
  switch (operation) {
    case Operator::subtract:
    case Operator::divide:
    case Operator::remainder: return std::nullopt;
    case Operator::less: return Operator::greater;
    case Operator::less_or_equal: return Operator::greater_or_equal;
    case Operator::greater: return Operator::less;
    case Operator::greater_or_equal: return Operator::less_or_equal;
    default: return operation;
  }
}

bool Expression::has_call() const {
  return kind == Kind::call ||
         std::any_of(operands.begin(), operands.end(),
                     [](const Expression& operand) { return operand.has_call(); });
}

std::optional<int> Expression::as_local() const {
  if (kind == Kind::load && operands[0].kind == Kind::local_address && operands[0].number == 0) {
    return operands[0].local;
  }
  return std::nullopt;
}

Expression make_number(Word number) {
  return {.kind = Expression::Kind::number, .number = number};
}

Expression make_load(Expression address) {
  Expression load{.kind = Expression::Kind::load};
  load.operands.push_back(std::move(address));
  return load;
}

void extend(Expression& left, Operator operation, Expression right) {
  if (left.kind != Expression::Kind::chain) {
    Expression chain{.kind = Expression::Kind::chain};
    chain.operands.push_back(std::move(left));
    left = std::move(chain);
  }
  left.operators.push_back(operation);
  left.operands.push_back(std::move(right));
}

}  // namespace byteyard::bsimple
