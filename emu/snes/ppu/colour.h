#pragma once

#include "emu/snes/ppu/line.h"
#include "emu/snes/ppu/ppu.h"

namespace byteyard::emu::snes {

// The foremost dot at each place on the main and the sub screen.
struct Screens {
  DotLine main;
  DotLine sub;
};

// Whether anything on the sub screen can reach the picture.
bool needs_sub_screen(const Settings& settings);

// Looks the dots up in the palette, and applies the colour window and colour math.
// `left_halves` is written only for a hi-res line, where the sub screen shows there.
void colour_line(const Settings& settings, const VideoMemory& memory, const Screens& screens,
                 ColourLine& line, ColourLine& left_halves);

}  // namespace byteyard::emu::snes
