#pragma once

#include <algorithm>
#include <array>
#include <optional>

#include "emu/agon/types.h"
#include "emu/picture.h"

namespace byteyard::emu::agon {

struct Point {
  int x = 0;
  int y = 0;
};

// In pixels from the top left. All four edges are inside.
struct Rectangle {
  int left = 0;
  int top = 0;
  int right = -1;
  int bottom = -1;

  static Rectangle between(Point one, Point other) {
    return {std::min(one.x, other.x), std::min(one.y, other.y), std::max(one.x, other.x),
            std::max(one.y, other.y)};
  }
  static Rectangle at(Point corner, int width, int height) {
    return {corner.x, corner.y, corner.x + width - 1, corner.y + height - 1};
  }

  int width() const { return right - left + 1; }
  int height() const { return bottom - top + 1; }
  bool is_empty() const { return right < left || bottom < top; }
  bool contains(Point point) const {
    return point.x >= left && point.x <= right && point.y >= top && point.y <= bottom;
  }
  Rectangle within(const Rectangle& other) const {
    return {std::max(left, other.left), std::max(top, other.top), std::min(right, other.right),
            std::min(bottom, other.bottom)};
  }
  Rectangle moved(Point by) const { return {left + by.x, top + by.y, right + by.x, bottom + by.y}; }
};

struct ScreenMode {
  Byte number = 0;
  int width = 640;
  int height = 480;
  int colours = 16;
  bool is_double_buffered = false;
};

// Nothing for teletext, and for a number that names no mode.
std::optional<ScreenMode> find_screen_mode(Byte number, bool legacy);

// One of the 64 colours that the hardware can show: RRGGBB.
using Physical = Byte;

constexpr Physical nearest_physical(Byte red, Byte green, Byte blue) {
  return low(red >> 6 << 4 | green >> 6 << 2 | blue >> 6);
}
constexpr std::array<Byte, 3> red_green_blue(Physical colour) {
  return {low((colour >> 4 & 3) * 85), low((colour >> 2 & 3) * 85), low((colour & 3) * 85)};
}
constexpr Pixel pixel_of(Physical colour) {
  const std::array<Byte, 3> levels = red_green_blue(colour);
  return {levels[0], levels[1], levels[2]};
}

// The modes of GCOL.
enum class Paint : Byte { set, bit_or, bit_and, bit_xor, invert, none, and_not, or_not };

// Every paint mode is an AND and then an XOR.
struct Ink {
  Byte keep = 0;
  Byte flip = 0;

  Byte over(Byte dot) const { return (dot & keep) ^ flip; }
};

// The frame buffers and the palette. A dot is a byte: an index of the palette, or in the modes with
// 64 colours, where the palette acts only while drawing, a physical colour.
class Screen {
 public:
  Screen() { set_mode({}); }

  void set_mode(const ScreenMode& mode);
  const ScreenMode& mode() const { return mode_; }
  Rectangle bounds() const { return Rectangle::at({}, mode_.width, mode_.height); }

  void reset_palette();
  void set_palette(int logical, Physical colour);
  Byte dot_of_logical(int logical) const;
  Byte logical_of_dot(Byte dot) const;
  Byte dot_of_physical(Physical colour) const { return nearest_dot_[colour]; }
  Physical physical_of_dot(Byte dot) const { return has_palette() ? palette_[dot] : dot; }
  Ink ink(Byte dot, Paint paint) const;

  // These need a place that is on the screen.
  Byte dot(Point point) const { return (*drawn_)[point.y * mode_.width + point.x]; }
  Byte* row(int y) { return &drawn_.edit()[y * mode_.width]; }

  void fill(Rectangle area, Ink ink);
  void scroll(Rectangle area, Point by, Byte background);

  void swap_buffers();
  const Bytes& shown() const { return mode_.is_double_buffered ? *shown_ : *drawn_; }

  // Roughly, the dots handled one at a time in this frame. It bounds the time that a frame takes.
  std::int64_t work = 0;

 private:
  bool has_palette() const { return mode_.colours < 64; }
  void find_nearest_dots();

  ScreenMode mode_;
  std::array<Physical, 64> palette_{};
  std::array<Byte, 64> nearest_dot_{};
  Shared<Bytes> drawn_;
  Shared<Bytes> shown_;
};

}  // namespace byteyard::emu::agon
