#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "core/assets/converter/picture.h"

// Colours as each machine numbers them. With `rounds`, one that it lacks becomes the nearest.
namespace byteyard::assets {

// 0 to 3, for 0, 85, 170 and 255.
std::optional<int> two_bit_level(std::uint8_t channel, bool rounds);
// Blue, green and red in two bits each, as the Agon and the Master System have them.
std::optional<int> six_bit_colour(Colour colour, bool rounds);
// The firmware's number, from 0 to 26.
std::optional<int> cpc_colour(Colour colour, bool rounds);

// By their numbers. Those that repeat another, or upset a television, are transparent.
std::array<Colour, 64> nes_colours();

// From 0 to 255.
int lightness_of(Colour colour);

}  // namespace byteyard::assets
