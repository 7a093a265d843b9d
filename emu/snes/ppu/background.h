#pragma once

#include "emu/snes/ppu/line.h"
#include "emu/snes/ppu/ppu.h"

namespace byteyard::emu::snes {

// The bits per pixel of a background in modes 0 to 6, or 0 if the mode lacks it.
int background_planes(int mode, int number);

// The place in the palette of one dot of a background's whole map. 0 is transparent.
int map_colour(const Settings& settings, const VideoMemory& memory, int number, int x, int y);

// Draws a line of a background that the mode has. In modes 5 and 6 `line` gets the right half of
// each pixel and `left_halves` the left; otherwise `left_halves` is not touched.
void draw_background(const Settings& settings, const VideoMemory& memory, int number, int y,
                     bool odd_field, DotLine& line, DotLine& left_halves);

}  // namespace byteyard::emu::snes
