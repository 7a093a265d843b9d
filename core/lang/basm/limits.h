#pragma once

#include "core/lang/budget.h"

namespace byteyard::basm {

inline constexpr Limits limits{
    .deepest_nesting = 1000,
    .too_deep =
        "nested more than {} deep; does a macro, function or include use itself without end?",
    .out_of_steps = "the build stopped at its limit of {} million steps; is a loop endless?"};

// The budget's price for what keeps memory: a statement, an expression, a symbol.
inline constexpr int steps_per_node = 12;

}  // namespace byteyard::basm
