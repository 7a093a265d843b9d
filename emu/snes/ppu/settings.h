#pragma once

#include <array>
#include <cstdint>

#include "emu/snes/types.h"

// What the PPU's registers say about the picture. VRAM addresses count words.
namespace byteyard::emu::snes {

using Colour = std::uint16_t;  // Five bits each of red, green and blue, from bit 0 up.

// The bits of TM, TS, TMW, TSW and CGADSUB, and the order of the windows' settings.
namespace layer {
inline constexpr int bg1 = 0;
inline constexpr int bg2 = 1;
inline constexpr int bg3 = 2;
inline constexpr int bg4 = 3;
inline constexpr int sprites = 4;
inline constexpr int backdrop = 5;
inline constexpr int colour_window = 5;
}  // namespace layer

struct Background {
  Word map_address = 0;
  Word tile_address = 0;
  Word scroll_x = 0;
  Word scroll_y = 0;
  bool wide_map = false;
  bool tall_map = false;
  bool large_tiles = false;
  bool mosaic = false;
};

struct Mode7 {
  std::int16_t a = 0;
  std::int16_t b = 0;
  std::int16_t c = 0;
  std::int16_t d = 0;
  int centre_x = 0;
  int centre_y = 0;
  int scroll_x = 0;
  int scroll_y = 0;
  bool flip_x = false;
  bool flip_y = false;
  bool repeats = true;
  bool tile_0_outside = false;
  bool extbg = false;
};

struct SpriteSettings {
  std::array<Word, 2> tile_addresses{0, 0x1000};
  int sizes = 0;
  int first = 0;  // The sprite that lies in front of all others.
  bool interlace = false;
};

struct Window {
  Byte left = 0;
  Byte right = 0;
};

struct WindowUse {
  enum class Logic : Byte { either, both, different, same };  // OR, AND, XOR, XNOR

  std::array<bool, 2> enabled{};
  std::array<bool, 2> inverted{};
  Logic logic = Logic::either;
};

struct ScreenSettings {
  Byte layers = 0;
  Byte windowed_layers = 0;
};

// Where, by the colour window, something applies.
enum class Region : Byte { nowhere, outside, inside, everywhere };

struct ColourMath {
  Region black = Region::nowhere;
  Region prevented = Region::nowhere;
  Byte layers = 0;
  bool uses_sub_screen = false;
  bool subtracts = false;
  bool halves = false;
  Colour fixed_colour = 0;
};

struct Settings {
  bool forced_blank = true;
  Byte brightness = 0;
  int mode = 0;
  bool bg3_in_front = false;
  bool direct_colour = false;
  bool pseudo_hires = false;
  bool overscan = false;
  bool interlace = false;
  int mosaic_size = 1;
  int mosaic_first_line = 1;

  std::array<Background, 4> backgrounds;
  Mode7 mode7;
  SpriteSettings sprites;
  std::array<Window, 2> windows;
  std::array<WindowUse, 6> window_uses;
  ScreenSettings main;
  ScreenSettings sub;
  ColourMath math;

  bool has_hires_backgrounds() const { return mode == 5 || mode == 6; }
  bool is_hires() const { return pseudo_hires || has_hires_backgrounds(); }

  // The line at the top of the mosaic block that holds `line`.
  int mosaic_line(int line) const {
    return line > mosaic_first_line ? line - (line - mosaic_first_line) % mosaic_size : line;
  }
};

}  // namespace byteyard::emu::snes
