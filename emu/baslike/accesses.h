#pragma once

#include <span>

#include "emu/baslike/state.h"

namespace byteyard::emu::baslike {

// Adds the cells that the next op will read and write.
void foresee_accesses(std::span<const std::uint8_t> code, const State& state, AccessLog& log);

}  // namespace byteyard::emu::baslike
