#pragma once

#include <string_view>

#include "core/lang/bass/assembler/assembly.h"
#include "core/lang/bass/failure.h"

namespace byteyard::bass {

// Says what a statement that is nothing known was most likely meant to be. `as_expression` is why
// it is not an expression, if that was tried and failed.
Failure explain_unmatched(Assembly& assembly, std::string_view text, const Failure* as_expression);

}  // namespace byteyard::bass
