#pragma once

#include <array>
#include <cstdint>

#include "emu/snes/ppu/line.h"
#include "emu/snes/ppu/settings.h"

namespace byteyard::emu::snes {

// All ones where it holds and 0 elsewhere, so that it applies without a branch.
using Mask = std::array<std::uint16_t, line_width>;

// Where the two windows, combined as a layer or the colour window has chosen, cover the line.
Mask window_mask(const Settings& settings, int number);

Mask region_mask(const Settings& settings, Region region);

}  // namespace byteyard::emu::snes
