#pragma once

#include "core/lang/budget.h"

namespace byteyard::bass {

// Each pass has the whole budget.
inline constexpr Limits limits{
    .deepest_nesting = 1000,
    .too_deep = "this nests more than {} deep",
    .out_of_steps = "the build takes more than {} million steps; does a loop never end?"};

// The budget's prices.
inline constexpr int steps_per_record = 16;  // A name, a parsed statement, a table row.
inline constexpr int steps_per_file_search = 500;
inline constexpr int copied_bytes_per_step = 64;

}  // namespace byteyard::bass
