#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace byteyard::emu::snes {

using Stereo = std::array<int, 2>;  // Left, then right.

constexpr int clamp_to_16_bits(int sample) {
  return std::clamp(sample, -0x8000, 0x7FFF);
}

constexpr int wrap_to_16_bits(int sample) {
  return static_cast<std::int16_t>(sample);
}

// Sound that has not been taken yet. If nobody listens, only the last second or two are kept.
class SoundBuffer {
 public:
  void add(Stereo sample) {
    if (samples_.size() >= capacity) {
      samples_.erase(samples_.begin(), samples_.begin() + capacity / 2);
    }
    samples_.push_back(static_cast<std::int16_t>(sample[0]));
    samples_.push_back(static_cast<std::int16_t>(sample[1]));
  }

  std::vector<std::int16_t> take() {
    std::vector<std::int16_t> taken = samples_;
    clear();
    return taken;
  }

  void clear() { samples_.clear(); }

 private:
  static constexpr std::size_t capacity = 0x20000;

  std::vector<std::int16_t> samples_;
};

}  // namespace byteyard::emu::snes
