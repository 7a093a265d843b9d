#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "core/assets/converter/picture.h"

namespace byteyard::assets {

// Which colour of a palette each pixel is.
struct Numbering {
  // A pixel that has no number is refused only if a form comes to use it.
  static constexpr std::uint16_t too_late = most_colours;  // It comes after 256 others.
  static constexpr std::uint16_t translucent = most_colours + 1;
  static constexpr std::uint16_t unmatched = most_colours + 2;

  std::vector<Colour> palette;
  std::vector<std::uint16_t> numbers;
  bool is_by_colour = true;  // And not by the file's own indices.
};

// An indexed picture's own. In any other, transparent is 0 if there is any, and colours are
// numbered as they first appear. With `rounds`, alpha goes to the nearer end.
Numbering number_colours(const Picture& picture, bool rounds);

// By another picture's palette. With `rounds`, a colour that it lacks also goes to the nearest.
Numbering match_colours(const Picture& picture, std::vector<Colour> palette, bool rounds);

// Of those that are not transparent, and the first of those that are as near.
int nearest_colour(Colour colour, std::span<const Colour> palette);

// "#FF8000"
std::string describe_colour(Colour colour);

}  // namespace byteyard::assets
