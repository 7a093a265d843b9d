#pragma once

#include "emu/cpc/types.h"

// How a screen byte holds its pixels. Pixel 0 is the leftmost.
namespace byteyard::emu::cpc {

// Mode 3 is mode 0 with four pens.
constexpr int pixels_in_byte(int mode) {
  return mode == 3 ? 2 : 2 << mode;
}
constexpr int bits_in_pen(int mode) {
  return mode == 3 ? 2 : 4 >> mode;
}
constexpr int pen_count(int mode) {
  return 1 << bits_in_pen(mode);
}

// Where pixel 0 keeps each bit of its pen. Each later pixel lies one bit lower.
inline constexpr Byte pen_bit_masks[] = {0x80, 0x08, 0x20, 0x02};

constexpr int pen_of(int mode, Byte byte, int pixel) {
  int pen = 0;
  for (int bit = 0; bit < bits_in_pen(mode); ++bit) {
    pen |= (byte & pen_bit_masks[bit] >> pixel) != 0 ? 1 << bit : 0;
  }
  return pen;
}

// The byte in which one pixel has `pen` and the rest have pen 0.
constexpr Byte pixel_byte(int mode, int pen, int pixel) {
  Byte byte = 0;
  for (int bit = 0; bit < bits_in_pen(mode); ++bit) {
    byte |= (pen >> bit & 1) != 0 ? pen_bit_masks[bit] >> pixel : 0;
  }
  return byte;
}

constexpr Byte pixel_mask(int mode, int pixel) {
  return pixel_byte(mode, 0x0F, pixel);
}

// The byte in which every pixel has `pen`.
constexpr Byte solid_byte(int mode, int pen) {
  Byte byte = 0;
  for (int pixel = 0; pixel < pixels_in_byte(mode); ++pixel) {
    byte |= pixel_byte(mode, pen, pixel);
  }
  return byte;
}

}  // namespace byteyard::emu::cpc
