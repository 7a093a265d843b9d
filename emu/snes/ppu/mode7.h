#pragma once

#include "emu/snes/ppu/line.h"
#include "emu/snes/ppu/ppu.h"

namespace byteyard::emu::snes {

inline constexpr int mode7_plane_size = 1024;

// The place in the palette of one dot of the plane. 0 is transparent.
int mode7_colour(const VideoMemory& memory, int x, int y);

// Draws a line of BG1, or of the BG2 that EXTBG makes of the same pixels.
void draw_mode7(const Settings& settings, const VideoMemory& memory, int number, int y,
                DotLine& line);

}  // namespace byteyard::emu::snes
