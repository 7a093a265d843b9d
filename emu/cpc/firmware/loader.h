#pragma once

#include <optional>

#include "emu/cpc/board.h"
#include "emu/machine.h"

namespace byteyard::emu::cpc::firmware {

std::optional<Fault> check_fit(const Image& image);

// Copies the image into RAM, and sets the registers and the stack as BASIC's CALL does.
void load_program(Board& board, const Image& image);

// Whether the image passes through #0038, as opposed to starting a handler there.
bool runs_over_vector(const Image& image);

}  // namespace byteyard::emu::cpc::firmware
