#pragma once

#include <memory>

#include "emu/machine.h"

// The machine that an ASB source defines. One of its instructions is one command of the program.
namespace byteyard::emu::asb {

inline constexpr MachineInfo info{"asb", "Your own machine", 60, true};

std::unique_ptr<Machine> make_machine();

}  // namespace byteyard::emu::asb
