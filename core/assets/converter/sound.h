#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "core/assets/conversion.h"

namespace byteyard::assets {

// One channel of 16 bits.
struct Sound {
  static constexpr std::size_t most_samples = 1 << 23;
  static constexpr int highest_rate = 768000;

  struct Loop {
    std::size_t start = 0;
    std::size_t end = 0;  // One past its last sample.
  };

  int rate = 0;
  std::vector<std::int16_t> samples;
  std::optional<Loop> loop;
};

// These throw a Refusal.

// Its channels are mixed. It has at least one sample.
Sound read_wav(std::span<const std::uint8_t> file);
// A loop must end where the sound does, here and below.
Sound resample(const Sound& sound, int rate);

struct BrrSample {
  Bytes bytes;
  std::size_t loop_offset = 0;
};

BrrSample encode_brr(Sound sound);

}  // namespace byteyard::assets
