#pragma once

#include <memory>

#include "emu/machine.h"

namespace byteyard::emu::baslike {

inline constexpr MachineInfo info{"baslike", "Eight-cell machine", 60, false};

std::unique_ptr<Machine> make_machine();

}  // namespace byteyard::emu::baslike
