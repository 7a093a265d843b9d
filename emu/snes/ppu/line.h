#pragma once

#include <array>
#include <cstdint>

#include "emu/snes/ppu/settings.h"
#include "emu/snes/types.h"

namespace byteyard::emu::snes {

inline constexpr int line_width = 256;

// A layer's pixel, packed so that the one in front is the greater number and a clear one is 0.
// Stacking layers is then a maximum, which compilers turn into vector instructions.
using Dot = std::uint16_t;

namespace dot {

inline constexpr Dot colour_index = 0x00FF;
inline constexpr int palette_shift = 8;  // Three bits, which only direct colour needs.
inline constexpr Dot blends = 0x0800;    // It takes part in colour math.
inline constexpr int depth_shift = 12;   // From 1 at the back.

constexpr Dot at_depth(int depth, bool takes_math) {
  return depth << depth_shift | (takes_math ? blends : 0);
}

constexpr int sprite_depth(int priority) {
  return 3 + 3 * priority;
}

// Backgrounds slot in between the sprites' depths of 3, 6, 9 and 12.
constexpr int background_depth(const Settings& settings, int number, bool high_priority) {
  if (settings.mode > 1) {
    return (number == layer::bg1 ? 4 : 1) + (high_priority ? 6 : 0);
  }
  if (settings.mode == 1 && settings.bg3_in_front && number == layer::bg3 && high_priority) {
    return 13;
  }
  constexpr std::array low_depths{8, 7, 2, 1};
  return low_depths[number] + (high_priority ? 3 : 0);
}

constexpr Dot of_background(const Settings& settings, int number, bool high_priority) {
  return at_depth(background_depth(settings, number, high_priority),
                  bit(settings.math.layers, number));
}

}  // namespace dot

using DotLine = std::array<Dot, line_width>;
using ColourLine = std::array<Colour, line_width>;

// Gives each block of a mosaic its leftmost dot.
inline void spread_mosaic(DotLine& line, int size) {
  for (int x = 0, in_block = 0; x < line_width; ++x, ++in_block) {
    if (in_block == size) {
      in_block = 0;
    }
    line[x] = line[x - in_block];
  }
}

}  // namespace byteyard::emu::snes
