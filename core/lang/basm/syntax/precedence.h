#pragma once

#include <optional>

#include "core/lang/basm/dialect.h"
#include "core/lang/basm/syntax/scanner.h"
#include "core/lang/basm/values/operators.h"

namespace byteyard::basm {

// Each takes an operator of its kind, if one starts here.
std::optional<Operator> scan_binary_operator(Scanner& scanner);
std::optional<Operator> scan_unary_operator(Scanner& scanner);

// Higher binds tighter. The loosest is 1. Operators of one level group from the left.
int precedence(Operator operation, Dialect dialect);

}  // namespace byteyard::basm
