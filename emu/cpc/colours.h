#pragma once

#include <array>

#include "emu/cpc/types.h"
#include "emu/machine.h"

namespace byteyard::emu::cpc {

// The Gate Array's number for each of the firmware's colours. The last five are repeats.
inline constexpr std::array<Byte, 32> hardware_colours = {
    20, 4,  21, 28, 24, 29, 12, 5,  13, 22, 6,  23, 30, 0, 31, 14,
    7,  15, 18, 2,  19, 26, 25, 27, 10, 3,  11, 1,  8,  9, 16, 17};

inline constexpr Byte hardware_black = hardware_colours[0];

// By hardware number. A firmware colour is green, red and blue as three digits in base 3.
inline constexpr auto palette = [] {
  constexpr int distinct = 27;
  constexpr int repeated[] = {13, 7, 25, 1, 19};
  constexpr Byte levels[] = {0, 128, 255};
  std::array<Pixel, 32> pixels{};
  for (int number = 0; number < 32; ++number) {
    const int colour = number < distinct ? number : repeated[number - distinct];
    pixels[hardware_colours[number]] = {levels[colour / 3 % 3], levels[colour / 9],
                                        levels[colour % 3]};
  }
  return pixels;
}();

}  // namespace byteyard::emu::cpc
