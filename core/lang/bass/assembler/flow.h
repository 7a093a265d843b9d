#pragma once

#include "core/lang/bass/assembler/assembly.h"

namespace byteyard::bass {

// Runs the source from its first line. Macro calls and blocks use no C++ stack. False if it gave
// up over the number of errors.
bool run_lines(Assembly& assembly);

}  // namespace byteyard::bass
