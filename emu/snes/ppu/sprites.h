#pragma once

#include "emu/snes/ppu/line.h"
#include "emu/snes/ppu/ppu.h"

namespace byteyard::emu::snes {

inline constexpr int sprite_count = 128;

struct SpriteEntry {
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;
  int tile = 0;
  int palette = 0;
  int priority = 0;
};

SpriteEntry read_sprite(const SpriteSettings& settings, const VideoMemory& memory, int number);
// The place in the palette of one of its dots. 0 is transparent.
int sprite_colour(const SpriteSettings& settings, const VideoMemory& memory, int number, int x,
                  int y);

struct SpriteLine {
  bool has_sprites = false;  // Without any, the dots are left as they were.
  bool range_over = false;   // More than 32 sprites.
  bool time_over = false;    // More than 34 slivers.
};

SpriteLine draw_sprites(const Settings& settings, const VideoMemory& memory, int y, bool odd_field,
                        DotLine& line);

}  // namespace byteyard::emu::snes
