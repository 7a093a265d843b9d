#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "emu/font/font.h"

namespace byteyard::emu {

// Turns a drawing into glyphs while compiling. '#' is ink and '.' is paper; all else is spacing.
// The glyphs stand side by side in strips of eight. A drawing of another size does not compile.
template <std::size_t Count>
constexpr std::array<Glyph, Count> read_sheet(std::string_view drawing) {
  constexpr std::size_t side = 8;
  constexpr std::size_t glyphs_in_strip = 8;
  constexpr std::size_t dots_in_line = glyphs_in_strip * side;
  std::array<Glyph, Count> glyphs{};
  std::size_t dots = 0;
  for (const char dot : drawing) {
    if (dot != '#' && dot != '.') {
      continue;
    }
    const std::size_t line = dots / dots_in_line;
    const std::size_t index = line / side * glyphs_in_strip + dots % dots_in_line / side;
    std::uint8_t& row = glyphs.at(index).at(line % side);
    row = static_cast<std::uint8_t>(row << 1 | (dot == '#' ? 1 : 0));
    ++dots;
  }
  if (dots != Count * side * side) {
    throw "the drawing is incomplete";
  }
  return glyphs;
}

}  // namespace byteyard::emu
