#pragma once

#include <span>
#include <string_view>

#include "core/lang/bass/dialect.h"
#include "core/lang/bass/syntax/lines.h"

// Telling from its statements what a source is written in.
namespace byteyard::bass {

// v14 if any statement has a form that only v14 has.
Dialect detect_dialect(std::span<const Line> lines);

// How many statements have a form that bass has and other assemblers lack.
int count_bass_marks(std::string_view text);

}  // namespace byteyard::bass
