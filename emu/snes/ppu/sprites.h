#pragma once

#include "emu/snes/ppu/line.h"
#include "emu/snes/ppu/ppu.h"

namespace byteyard::emu::snes {

struct SpriteLine {
  bool has_sprites = false;  // Without any, the dots are left as they were.
  bool range_over = false;   // More than 32 sprites.
  bool time_over = false;    // More than 34 slivers.
};

SpriteLine draw_sprites(const Settings& settings, const VideoMemory& memory, int y, bool odd_field,
                        DotLine& line);

}  // namespace byteyard::emu::snes
