#pragma once

#include "core/lang/bass/assembler/assembly.h"
#include "core/lang/bass/assembler/passes.h"

namespace byteyard::bass {

// Moves what the last pass has written into a program.
Assembled take_result(Assembly& assembly);

}  // namespace byteyard::bass
