#pragma once

#include <memory>

#include "emu/machine.h"

namespace byteyard::emu::cpc {

inline constexpr MachineInfo info{"cpc", "Amstrad CPC 6128", 1000000.0 / 19968, true};

std::unique_ptr<Machine> make_machine();

}  // namespace byteyard::emu::cpc
