#pragma once

#include "core/lang/bass/assembler/assembly.h"

namespace byteyard::bass {

// What a line says once its {defines} are expanded. It is valid until the next call.
Statement& statement_of(Assembly& assembly, Line& line);

}  // namespace byteyard::bass
