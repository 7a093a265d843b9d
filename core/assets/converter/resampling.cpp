// A windowed sinc, cut off at half the lower of the two rates. Its weights are whole numbers, so
// that hosts whose sines differ in the last bit agree.

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/assets/converter/refusal.h"
#include "core/assets/converter/sound.h"

namespace byteyard::assets {
namespace {

constexpr int zero_crossings = 16;  // On each side.
constexpr int steps_in_crossing = 1024;
constexpr int fraction_bits = 16;

// From the middle outwards.
std::vector<std::int32_t> sinc_weights() {
  std::vector<std::int32_t> weights(zero_crossings * steps_in_crossing);
  for (int step = 0; step < std::ssize(weights); ++step) {
    const double angle = std::numbers::pi * step / steps_in_crossing;
    const double blackman =
        0.42 + 0.5 * std::cos(angle / zero_crossings) + 0.08 * std::cos(2 * angle / zero_crossings);
    const double sinc = step == 0 ? 1 : std::sin(angle) / angle;
    weights[step] = static_cast<std::int32_t>(std::lround(sinc * blackman * (1 << 16)));
  }
  return weights;
}

// Before it is silence, and after it its loop or silence.
int sample_at(const Sound& sound, std::int64_t place) {
  const std::int64_t size = std::ssize(sound.samples);
  if (place >= size && sound.loop) {
    const auto start = static_cast<std::int64_t>(sound.loop->start);
    place = start + (place - start) % (size - start);
  }
  return place >= 0 && place < size ? sound.samples[static_cast<std::size_t>(place)] : 0;
}

}  // namespace

Sound resample(const Sound& sound, int rate) {
  const auto scaled = [&](std::size_t count) {
    return (std::uint64_t{count} * rate + sound.rate / 2) / sound.rate;
  };
  // A loop's length is rounded by itself, since that is its pitch.
  const std::size_t intro = sound.loop ? sound.loop->start : 0;
  const std::uint64_t count =
      scaled(intro) + std::max<std::uint64_t>(scaled(sound.samples.size() - intro), 1);
  if (count > Sound::most_samples) {
    throw Refusal{fmt::format("at that rate it has {} samples, and a sound has at most {}", count,
                              Sound::most_samples)};
  }
  Sound result{rate, std::vector<std::int16_t>(static_cast<std::size_t>(count))};
  if (sound.loop) {
    result.loop = {static_cast<std::size_t>(scaled(intro)), result.samples.size()};
  }

  const std::vector<std::int32_t> weights = sinc_weights();
  const std::int64_t lower_rate = std::min(rate, sound.rate);
  const std::int64_t reach = std::int64_t{zero_crossings} * sound.rate / lower_rate + 1;
  // Through the weights, for each sample of the source.
  const std::int64_t stride = (lower_rate * steps_in_crossing << fraction_bits) / sound.rate;
  for (std::size_t index = 0; index < result.samples.size(); ++index) {
    const std::int64_t time = static_cast<std::int64_t>(index) * sound.rate;
    const std::int64_t middle = time / rate;
    const std::int64_t lateness = time % rate * stride / rate;
    std::int64_t sum = 0;
    std::int64_t total_weight = 0;
    for (std::int64_t offset = -reach; offset <= reach; ++offset) {
      const auto step = static_cast<std::size_t>(
          (std::abs(offset * stride - lateness) + (1 << (fraction_bits - 1))) >> fraction_bits);
      const std::int64_t weight = step < weights.size() ? weights[step] : 0;
      sum += weight * sample_at(sound, middle + offset);
      total_weight += weight;
    }
    result.samples[index] =
        static_cast<std::int16_t>(std::clamp<std::int64_t>(sum / total_weight, -32768, 32767));
  }
  return result;
}

}  // namespace byteyard::assets
