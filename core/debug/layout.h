#pragma once

#include <optional>
#include <string>

#include "core/workbench/build.h"

namespace byteyard {

// What a run of one build may hold the address of, and the other has elsewhere: a label, a
// variable or an instruction. It is worded as a clause, such as "'jump' has moved".
std::optional<std::string> find_move(const Executable& from, const Executable& to);

}  // namespace byteyard
