#pragma once

#include <vector>

#include "core/workbench/build.h"

namespace byteyard {

// Adds "did you mean" to each message about an unknown name that is close to a known one.
void suggest_names(const Executable& attempt, std::vector<Diagnostic>& diagnostics);

}  // namespace byteyard
