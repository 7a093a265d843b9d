#pragma once

#include <string_view>

#include "core/lang/bass/assembler/assembly.h"

namespace byteyard::bass {

// `architecture` and `arch`.
void select_architecture(Assembly& assembly, std::string_view name);
// `instrument`.
void add_instrument(Assembly& assembly, std::string_view line);

// Runs a statement as a row of the current table, or else as an expression.
void run_instruction(Assembly& assembly, Statement& statement);

}  // namespace byteyard::bass
