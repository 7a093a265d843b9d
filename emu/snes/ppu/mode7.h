#pragma once

#include "emu/snes/ppu/line.h"
#include "emu/snes/ppu/ppu.h"

namespace byteyard::emu::snes {

// Draws a line of BG1, or of the BG2 that EXTBG makes of the same pixels.
void draw_mode7(const Settings& settings, const VideoMemory& memory, int number, int y,
                DotLine& line);

}  // namespace byteyard::emu::snes
