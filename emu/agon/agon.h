#pragma once

#include <memory>

#include "emu/machine.h"

namespace byteyard::emu::agon {

inline constexpr MachineInfo info{"agon", "Agon Light", 60, true, 2, 48000, true, true};

std::unique_ptr<Machine> make_machine();

std::vector<HardwareName> hardware_names();

}  // namespace byteyard::emu::agon
