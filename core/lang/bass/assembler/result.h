#pragma once

#include "core/lang/bass/assembler/assembly.h"

namespace byteyard::bass {

// Moves what the last pass has written into a program.
Program take_result(Assembly& assembly);

}  // namespace byteyard::bass
