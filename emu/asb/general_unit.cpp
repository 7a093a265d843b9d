#include "emu/asb/general_unit.h"

#include <functional>

#include "emu/asb/run_error.h"

namespace byteyard::emu::asb {
namespace {

// About how many word instructions the host could have run in the same time.
constexpr std::int64_t least_cycles = 8;

std::string bits(int count) {
  return std::to_string(count) + (count == 1 ? " bit" : " bits");
}

template <typename Operation>
void combine(Value& left, const Value& right, Operation operation) {
  for (int index = 0; index < left.size(); ++index) {
    left.words[index] = operation(left.words[index], right.words[index]);
  }
}

Value& divisor(Value& value) {
  if (value.is_zero()) {
    throw RunError{"division by zero"};
  }
  return value;
}

}  // namespace

std::int64_t GeneralUnit::execute(const GeneralOperation& operation) {
  if (operation.function <= Function::bit_xor) {
    return calculate(operation);
  }
  const auto& [function, target, left, right, text] = operation;
  switch (function) {
    case Function::conform: conform(operation); break;
    case Function::truncate:
      read(left, left_, window_of(target).length);
      write(target, left_);
      break;
    case Function::saturate:
      read(left, left_);
      *state_.at(target.cell) = left_.saturated();
      break;
    case Function::compare: *state_.at(target.cell) = order_of(left, right) + 1; break;
    case Function::length: write_length(operation); break;
    case Function::narrow: {
      const Window whole = window_of(target);
      const int first = position_in(whole, left);
      *state_.at(target.cell) = whole.narrowed(first, position_in(whole, right)).packed();
      break;
    }
    case Function::make_window: *state_.at(target.cell) = make_window(operation).packed(); break;
    case Function::load:
      read(left, left_);
      state_.memory.load(left_, right_);
      write(target, right_);
      break;
    case Function::store:
      read(left, left_);
      read(right, right_);
      state_.memory.store(left_, right_);
      break;
    case Function::fail: throw RunError{text_of(operation)};
    case Function::fail_assertion:
      throw RunError{text_of(operation) + " (it compared " + describe(left) + " with " +
                     describe(right) + ")"};
    default: return communicate(operation);
  }
  return least_cycles + left_.size();
}

std::int64_t GeneralUnit::calculate(const GeneralOperation& operation) {
  const Function function = operation.function;
  const int target = window_of(operation.target).length;
  const Extent left = extent_of(operation.left);
  const Extent right = extent_of(operation.right);
  if (!lengths_agree(function, target, left, right)) {
    refuse_lengths(operation);
  }
  const int length = source_length(function, target, left, right);
  read(operation.left, left_, length);
  if (function >= Function::add) {
    read(operation.right, right_, length);
  }
  if (function == Function::add_with_carry || function == Function::subtract_with_borrow) {
    left_.resize(target);
    right_.resize(target);
  }
  switch (function) {
    case Function::bit_not: left_.invert(); break;
    case Function::sign_extend: left_.resize(target, left_.top_bit()); break;
    case Function::zero_extend: left_.resize(target); break;
    case Function::add:
    case Function::add_with_carry: left_.add(right_); break;
    case Function::subtract:
    case Function::subtract_with_borrow: left_.subtract(right_); break;
    case Function::multiply: multiply(left_, right_); break;
    case Function::divide:
    case Function::remainder: divide(left_, divisor(right_)); break;
    case Function::bit_and: combine(left_, right_, std::bit_and()); break;
    case Function::bit_or: combine(left_, right_, std::bit_or()); break;
    case Function::bit_xor: combine(left_, right_, std::bit_xor()); break;
    default: break;
  }
  write(operation.target, function == Function::remainder ? right_ : left_);
  const bool is_quadratic = function >= Function::multiply && function <= Function::remainder;
  return least_cycles + left_.size() * (is_quadratic ? left_.size() : 1);
}

void GeneralUnit::refuse_lengths(const GeneralOperation& operation) {
  const Function function = operation.function;
  const int target = window_of(operation.target).length;
  const Extent left = extent_of(operation.left);
  const Extent right = extent_of(operation.right);
  const int source = source_length(function, target, left, right);
  const std::string start = "length mismatch in " + text_of(operation) + ": ";
  for (const Operand& operand : {operation.left, operation.right}) {
    if (extent_of(operand).is_literal && !extent_of(operand).suits(source)) {
      throw RunError{start + describe(operand) + " does not fit " + bits(source)};
    }
  }
  if (function < Function::add) {
    throw RunError{start + "the destination has " + bits(target) + " and the source has " +
                   bits(left.length)};
  }
  if (!right.suits(source)) {
    throw RunError{start + "the sources have " + bits(left.length) + " and " + bits(right.length)};
  }
  throw RunError{start + "the destination has " + bits(target) + ", and sources of " +
                 bits(source) + " need one of " + bits(result_length(function, target, source))};
}

void GeneralUnit::conform(const GeneralOperation& operation) {
  const int wanted = window_of(operation.target).length;
  const Extent given = extent_of(operation.left);
  if (!given.suits(wanted)) {
    throw RunError{"length mismatch: " + text_of(operation) + " has " + bits(wanted) + ", and " +
                   (given.is_literal ? describe(operation.left) + " needs " : "this value has ") +
                   bits(given.length)};
  }
  read(operation.left, left_, wanted);
  write(operation.target, left_);
}

int GeneralUnit::order_of(const Operand& left, const Operand& right) {
  const int left_length = window_of(left).length;
  const int right_length = window_of(right).length;
  // A negative literal that is too long for the other side is greater than every value.
  if (left.kind == Operand::Kind::negative_literal && left_length > right_length) {
    return 1;
  }
  if (right.kind == Operand::Kind::negative_literal && right_length > left_length) {
    return -1;
  }
  const int length = std::max(left_length, right_length);
  read(left, left_, length);
  read(right, right_, length);
  return compare(left_, right_);
}

void GeneralUnit::write_length(const GeneralOperation& operation) {
  const auto length = static_cast<Word>(window_of(operation.left).length);
  const int room = window_of(operation.target).length;
  left_.assign(length, room);
  if (left_.words[0] != length) {
    throw RunError{"length mismatch in &length: " + std::to_string(length) + " does not fit " +
                   bits(room)};
  }
  write(operation.target, left_);
}

int GeneralUnit::position_in(Window window, const Operand& position) {
  read(position, left_);
  if (left_.saturated() >= static_cast<Word>(window.length)) {
    throw RunError{"bit " + describe(position) + " is outside a variable of " +
                   bits(window.length)};
  }
  return static_cast<int>(left_.words[0]);
}

Window GeneralUnit::make_window(const GeneralOperation& operation) {
  read(operation.left, left_);
  if (left_.is_zero() || left_.saturated() > longest_value) {
    throw RunError{"a length must be from 1 to 8192, and this is " + describe(operation.left)};
  }
  return {0, static_cast<int>(left_.words[0])};
}

std::string GeneralUnit::describe(const Operand& operand) {
  read(operand, left_);
  return operand.kind == Operand::Kind::negative_literal ? signed_decimal_of(left_)
                                                         : decimal_of(left_);
}

}  // namespace byteyard::emu::asb
