#pragma once

#include <array>
#include <cstdint>

namespace byteyard::emu::snes::dsp {

// The weights of four samples in a row, oldest first, in 2048ths.
using Weights = std::array<std::int16_t, 4>;

// The weights for each 256th of the way from the second sample to the third.
const std::array<Weights, 256>& gaussian_weights();

}  // namespace byteyard::emu::snes::dsp
