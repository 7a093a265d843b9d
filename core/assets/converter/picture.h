#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/assets/conversion.h"

namespace byteyard::assets {

struct Colour {
  static constexpr std::uint8_t opaque = 255;

  std::uint8_t red = 0;
  std::uint8_t green = 0;
  std::uint8_t blue = 0;
  std::uint8_t alpha = 0;

  bool operator==(const Colour&) const = default;
  std::uint32_t packed() const {
    return std::uint32_t{red} << 24 | green << 16 | blue << 8 | alpha;
  }
};

inline constexpr int most_colours = 256;

struct Picture {
  static constexpr int longest_side = 16384;
  static constexpr int most_pixels = 1 << 24;

  int width = 0;
  int height = 0;
  std::vector<Colour> pixels;  // By rows.
  // Both are empty unless the file is indexed.
  std::vector<Colour> palette;
  Bytes indices;

  Point place_of(std::size_t index) const {
    return {static_cast<int>(index % width), static_cast<int>(index / width)};
  }
};

// Of a channel with 16 bits it takes the top eight. Throws a Refusal.
Picture read_png(std::span<const std::uint8_t> file);

}  // namespace byteyard::assets
