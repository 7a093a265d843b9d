#include "core/lang/basm/values/operators.h"

#include <fmt/format.h>

#include <array>
#include <cmath>

#include "core/lang/basm/failure.h"

namespace byteyard::basm {
namespace {

// Integers wrap at 32 bits.
Value wrapped(std::int64_t number) {
  return Value::integer(static_cast<std::int32_t>(number));
}

void check_divisor(bool is_zero) {
  if (is_zero) {
    throw Failure("division by zero");
  }
}

Value apply_to_integers(Operator operation, std::int64_t left, std::int64_t right) {
  switch (operation) {
    case Operator::multiply: return wrapped(left * right);
    case Operator::divide:
      check_divisor(right == 0);
      return Value::real(static_cast<double>(left) / static_cast<double>(right));
    case Operator::modulo:
      check_divisor(right == 0);
      return wrapped(static_cast<std::uint32_t>(left) % static_cast<std::uint32_t>(right));
    case Operator::add: return wrapped(left + right);
    case Operator::subtract: return wrapped(left - right);
    case Operator::shift_left: return wrapped(left << (right & 31));
    case Operator::shift_right: return wrapped(left >> (right & 31));
    case Operator::less: return Value::boolean(left < right);
    case Operator::greater: return Value::boolean(left > right);
    case Operator::less_or_equal: return Value::boolean(left <= right);
    case Operator::greater_or_equal: return Value::boolean(left >= right);
    case Operator::equal: return Value::boolean(left == right);
    case Operator::not_equal: return Value::boolean(left != right);
    case Operator::bit_and: return wrapped(left & right);
    case Operator::bit_xor: return wrapped(left ^ right);
    case Operator::bit_or: return wrapped(left | right);
    case Operator::logical_and: return Value::boolean(left != 0 && right != 0);
    default: return Value::boolean(left != 0 || right != 0);
  }
}

Value apply_to_reals(Operator operation, double left, double right) {
  switch (operation) {
    case Operator::multiply: return Value::real(left * right);
    case Operator::add: return Value::real(left + right);
    case Operator::subtract: return Value::real(left - right);
    default:
      check_divisor(right == 0);
      return Value::real(operation == Operator::divide ? left / right : std::fmod(left, right));
  }
}

Value apply_item_by_item(Operator operation, const Value& left, const Value& right) {
  if (left.items().size() != right.items().size()) {
    throw Failure(fmt::format("'{}' needs lists of one length, not {} and {}", sign_of(operation),
                              left.items().size(), right.items().size()));
  }
  std::vector<Value> items;
  for (std::size_t index = 0; index < left.items().size(); ++index) {
    items.push_back(apply(operation, left.items()[index], right.items()[index]));
  }
  const bool are_matrices = left.kind() == Value::Kind::matrix && right.kind() == left.kind();
  return are_matrices ? Value::matrix(std::move(items)) : Value::list(std::move(items));
}

// A list or string of one item stands for that item where a number is needed.
bool is_numeric(const Value& value) {
  if (value.kind() == Value::Kind::list) {
    return value.items().size() == 1 && is_numeric(value.items().front());
  }
  return value.is_number() || value.is_one_sign();
}

bool are_equal(const Value& left, const Value& right) {
  const bool are_alike = left.has_items() == right.has_items() && left.is_text() == right.is_text();
  if (!are_alike && is_numeric(left) && is_numeric(right)) {
    return left.to_real() == right.to_real();
  }
  return left == right;
}

Value apply_to_mixed(Operator operation, const Value& left, const Value& right) {
  if (operation == Operator::equal || operation == Operator::not_equal) {
    return Value::boolean(are_equal(left, right) == (operation == Operator::equal));
  }
  const bool is_arithmetic = operation <= Operator::subtract;
  const bool is_order = operation >= Operator::less && operation <= Operator::greater_or_equal;
  const bool are_texts = left.is_text() && right.is_text();
  if (is_arithmetic && left.has_items() && right.has_items()) {
    return apply_item_by_item(operation, left, right);
  }
  if (operation == Operator::add && are_texts) {
    return Value::string(left.to_text() + right.to_text());
  }
  if (!(is_numeric(left) && is_numeric(right)) && !(is_order && are_texts)) {
    throw Failure(fmt::format("'{}' does not work on {} and {}", sign_of(operation),
                              left.type_name(), right.type_name()));
  }
  switch (operation) {
    case Operator::less: return Value::boolean(is_less(left, right));
    case Operator::greater: return Value::boolean(is_less(right, left));
    case Operator::less_or_equal: return Value::boolean(!is_less(right, left));
    case Operator::greater_or_equal: return Value::boolean(!is_less(left, right));
    case Operator::logical_and: return Value::boolean(left.to_boolean() && right.to_boolean());
    case Operator::logical_or: return Value::boolean(left.to_boolean() || right.to_boolean());
    default: break;
  }
  if (is_arithmetic && (left.kind() == Value::Kind::real || right.kind() == Value::Kind::real)) {
    return apply_to_reals(operation, left.to_real(), right.to_real());
  }
  return apply_to_integers(operation, left.to_integer(), right.to_integer());
}

}  // namespace

std::string_view sign_of(Operator operation) {
  constexpr std::array signs = {"*",  "/", "%", "+", "-",  "<<", ">>", "<", ">", "<=", ">=", "==",
                                "!=", "&", "^", "|", "&&", "||", "-",  "~", "!", "<",  ">"};
  static_assert(signs.size() == static_cast<std::size_t>(Operator::high_byte) + 1);
  return signs[static_cast<std::size_t>(operation)];
}

Value apply(Operator operation, const Value& operand) {
  if (!operand.is_known()) {
    return {};
  }
  const bool is_real = operand.kind() == Value::Kind::real;
  if (!is_numeric(operand) || (is_real && operation == Operator::complement)) {
    throw Failure(fmt::format("'{}' does not work on {}", sign_of(operation), operand.type_name()));
  }
  const std::int64_t number = operand.to_integer();
  switch (operation) {
    case Operator::negate: return is_real ? Value::real(-operand.to_real()) : wrapped(-number);
    case Operator::complement:
      return operand.kind() == Value::Kind::boolean ? Value::boolean(number == 0)
                                                    : wrapped(~number);
    case Operator::logical_not: return Value::boolean(!operand.to_boolean());
    case Operator::low_byte: return wrapped(number & 0xFF);
    default: return wrapped(number >> 8 & 0xFF);
  }
}

Value apply(Operator operation, const Value& left, const Value& right) {
  if (left.is_whole() && right.is_whole()) {
    return apply_to_integers(operation, left.to_integer(), right.to_integer());
  }
  return left.is_known() && right.is_known() ? apply_to_mixed(operation, left, right) : Value();
}

}  // namespace byteyard::basm
