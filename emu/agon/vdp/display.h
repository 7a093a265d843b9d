#pragma once

#include <array>
#include <map>
#include <optional>

#include "emu/agon/vdp/buffers.h"
#include "emu/agon/vdp/screen.h"
#include "emu/agon/vdp/shapes.h"
#include "emu/font/font.h"

namespace byteyard::emu::agon {

struct Brush {
  Byte logical = 0;
  Paint paint = Paint::set;
};

struct GraphicsPaint {
  Brush foreground{15};
  Brush background;
  int line_thickness = 1;
  shapes::DotPattern pattern;
};

struct GraphicsPosition {
  Rectangle viewport;
  bool is_logical = true;  // 1280 by 1024 from the bottom left, instead of pixels from the top.
  Point origin;            // In pixels, from the corner that the coordinates start at.
  Point last;              // The latest point, in the program's coordinates.
  std::array<Point, 3> points{};  // The latest three in pixels, the newest first.
};

struct TextPaint {
  Byte foreground = 15;
  Byte background = 0;
};

struct TextCursor {
  Rectangle viewport;
  // In pixels from home: x is along the line and y across, whichever way the text runs.
  Point position;
  bool is_visible = true;
  int blink_frames = 32;  // 0 for a steady cursor.
  Rectangle shape{0, 0, 255, 255};
};

// The bits of VDU 23,16.
namespace behaviour {
inline constexpr Byte protects_scroll = 0x01;
inline constexpr Byte leftwards = 0x02;
inline constexpr Byte upwards = 0x04;
inline constexpr Byte vertical = 0x08;
inline constexpr Byte wraps_instead_of_scrolling = 0x10;
inline constexpr Byte stays = 0x20;
inline constexpr Byte runs_off_graphics_viewport = 0x40;
}  // namespace behaviour

// The settings that VDU 23,0,&C8 saves and restores.
struct Context {
  GraphicsPaint graphics_paint;
  GraphicsPosition graphics;
  TextPaint text_paint;
  TextCursor cursor;
  Byte behaviour = 0;
  bool writes_at_graphics_cursor = false;
  Word font = Buffers::special;
  Word bitmap = first_bitmap_buffer;
  std::map<Byte, Word> character_bitmaps;
};

// All that drawing works on.
struct Display {
  Screen screen;
  Buffers buffers;
  Context context;
  std::array<Glyph, 256> glyphs{};

  Ink ink(Brush brush) const {
    return screen.ink(screen.dot_of_logical(brush.logical), brush.paint);
  }
};

}  // namespace byteyard::emu::agon
