#include "emu/snes/apu/gaussian.h"

#include <cmath>
#include <numbers>

namespace byteyard::emu::snes::dsp {
namespace {

// The curve known as Gaussian is a sinc under a Blackman window of 1,024 points.
double curve(int steps_from_centre) {
  const double distance = steps_from_centre + 0.5;
  const double angle = 2 * std::numbers::pi * distance / 1023;
  const double window = 0.42 + 0.5 * std::cos(angle) + 0.08 * std::cos(2 * angle);
  return window * std::sin(std::numbers::pi * distance / 800) / distance;
}

// No weight lies near enough to a half for hosts' sines to round it differently.
std::array<Weights, 256> compute_weights() {
  std::array<Weights, 256> table{};
  for (int phase = 0; phase < 256; ++phase) {
    const std::array taps{curve(256 + phase), curve(phase), curve(255 - phase), curve(511 - phase)};
    const double scale = 2048 / (taps[0] + taps[1] + taps[2] + taps[3]);
    for (int tap = 0; tap < 4; ++tap) {
      table[phase][tap] = static_cast<std::int16_t>(std::lround(taps[tap] * scale));
    }
  }
  return table;
}

}  // namespace

const std::array<Weights, 256>& gaussian_weights() {
  static const std::array<Weights, 256> table = compute_weights();
  return table;
}

}  // namespace byteyard::emu::snes::dsp
