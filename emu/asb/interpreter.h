#pragma once

#include <string>

#include "emu/asb/bytecode.h"
#include "emu/asb/state.h"

namespace byteyard::emu::asb {

enum class Pace { whole_frame, one_command, one_statement };

// Runs bytecode to the end of the current frame at the latest, and appends what it prints.
// `log` is for the pace of one statement.
void run(const Bytecode& code, State& state, std::string& printed, Pace pace,
         AccessLog* log = nullptr);

}  // namespace byteyard::emu::asb
