#pragma once

#include <cstdint>
#include <span>

namespace byteyard::emu {

struct Pixel {
  std::uint8_t red = 0;
  std::uint8_t green = 0;
  std::uint8_t blue = 0;
  std::uint8_t alpha = 255;

  bool operator==(const Pixel&) const = default;
};

struct Picture {
  int width = 0;
  int height = 0;
  double pixel_aspect = 1;        // A pixel's width over its height, on the real display.
  std::span<const Pixel> pixels;  // By rows. Valid until the machine is next used.
};

}  // namespace byteyard::emu
