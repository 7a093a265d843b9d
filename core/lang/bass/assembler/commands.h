#pragma once

#include "core/lang/bass/assembler/assembly.h"

namespace byteyard::bass {

// Runs a statement whose kind is `architecture` or a later one.
void run_command(Assembly& assembly, Statement& statement);

}  // namespace byteyard::bass
