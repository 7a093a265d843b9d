#include "core/assets/converter/hardware_colours.h"

#include <algorithm>
#include <cstdlib>

namespace byteyard::assets {
namespace {

// Paint programs differ a little on what a machine's levels are. On the CPC's half they differ a
// lot.
constexpr int two_bit_tolerance = 8;
constexpr int cpc_tolerance = 32;

std::optional<int> cpc_level(std::uint8_t channel, bool rounds) {
  const int level = (channel + 64) / 128;
  return rounds || std::abs(channel - 128 * level) <= cpc_tolerance ? std::optional(level)
                                                                    : std::nullopt;
}

// The NES makes a composite signal: a square wave between two voltages, whose phase is the hue.
constexpr double nes_low_volts[] = {0.228, 0.312, 0.552, 0.880};
constexpr double nes_high_volts[] = {0.616, 0.840, 1.100, 1.100};
constexpr double nes_black_volts = 0.312;
constexpr double nes_white_volts = 1.100;

// Of 15 degrees, 45 degrees and so on.
double cosine_of_step(int step) {
  constexpr double half_turn[] = {0.9659, 0.7071, 0.2588, -0.2588, -0.7071, -0.9659};
  step = (step + 12) % 12;
  return step < 6 ? half_turn[step] : -half_turn[step - 6];
}

Colour nes_colour(int row, int hue) {
  const auto scaled = [](double volts) {
    return (volts - nes_black_volts) / (nes_white_volts - nes_black_volts);
  };
  const double low = scaled(hue == 0 ? nes_high_volts[row] : nes_low_volts[row]);
  const double high = scaled(hue == 13 ? nes_low_volts[row] : nes_high_volts[row]);
  const double luma = (low + high) / 2;
  const double blue_difference = (high - low) / 2 * cosine_of_step(hue - 3);
  const double red_difference = (high - low) / 2 * cosine_of_step(hue - 6);
  const auto channel = [](double level) {
    return static_cast<std::uint8_t>(std::clamp(level, 0.0, 1.0) * 255);
  };
  return {channel(luma + 1.140 * red_difference),
          channel(luma - 0.395 * blue_difference - 0.581 * red_difference),
          channel(luma + 2.032 * blue_difference), Colour::opaque};
}

}  // namespace

std::optional<int> two_bit_level(std::uint8_t channel, bool rounds) {
  const int level = (channel + 42) / 85;
  return rounds || std::abs(channel - 85 * level) <= two_bit_tolerance ? std::optional(level)
                                                                       : std::nullopt;
}

std::optional<int> six_bit_colour(Colour colour, bool rounds) {
  const auto red = two_bit_level(colour.red, rounds);
  const auto green = two_bit_level(colour.green, rounds);
  const auto blue = two_bit_level(colour.blue, rounds);
  return red && green && blue ? std::optional(*blue << 4 | *green << 2 | *red) : std::nullopt;
}

std::optional<int> cpc_colour(Colour colour, bool rounds) {
  const auto red = cpc_level(colour.red, rounds);
  const auto green = cpc_level(colour.green, rounds);
  const auto blue = cpc_level(colour.blue, rounds);
  return red && green && blue ? std::optional(9 * *green + 3 * *red + *blue) : std::nullopt;
}

std::array<Colour, 64> nes_colours() {
  std::array<Colour, 64> colours{};
  for (int row = 0; row < 4; ++row) {
    for (int hue = 0; hue < (row < 2 ? 13 : 14); ++hue) {
      colours[row * 16 + hue] = nes_colour(row, hue);
    }
  }
  colours[0x0F] = {0, 0, 0, Colour::opaque};
  colours[0x20] = {};  // The same white as $30.
  return colours;
}

int lightness_of(Colour colour) {
  return (77 * colour.red + 150 * colour.green + 29 * colour.blue) >> 8;
}

}  // namespace byteyard::assets
