#pragma once

#include <cstdint>
#include <string_view>

#include "core/lang/basm/values/value.h"

namespace byteyard::basm {

enum class Operator : std::uint8_t {
  multiply,
  divide,
  modulo,
  add,
  subtract,
  shift_left,
  shift_right,
  less,
  greater,
  less_or_equal,
  greater_or_equal,
  equal,
  not_equal,
  bit_and,
  bit_xor,
  bit_or,
  logical_and,
  logical_or,
  // Unary.
  negate,
  complement,
  logical_not,
  low_byte,
  high_byte,
};

std::string_view sign_of(Operator operation);

// An unknown operand gives an unknown. Operands of the wrong type throw a Failure.
Value apply(Operator operation, const Value& operand);
Value apply(Operator operation, const Value& left, const Value& right);

}  // namespace byteyard::basm
