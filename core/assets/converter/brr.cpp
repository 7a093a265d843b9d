// The SNES's samples. A block is a header and 16 nibbles, each added to a prediction from the two
// samples before it. Each block takes the filter and shift that the DSP would decode best.

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <limits>
#include <numeric>

#include "core/assets/converter/refusal.h"
#include "core/assets/converter/sound.h"

namespace byteyard::assets {
namespace {

constexpr std::size_t samples_in_block = 16;
constexpr std::size_t brr_block_size = 9;
constexpr int filter_count = 4;
constexpr int largest_shift = 12;
constexpr std::uint8_t ends_flag = 0x01;
constexpr std::uint8_t loops_flag = 0x02;

// The last two that the DSP has decoded, in its own 15 bits.
struct History {
  int old = 0;
  int older = 0;
};

struct BrrBlock {
  int filter = 0;
  int shift = 0;
  std::array<int, samples_in_block> nibbles{};
  History after;
  std::int64_t error = std::numeric_limits<std::int64_t>::max();
};

int predicted(int filter, History history) {
  const auto [old, older] = history;
  switch (filter) {
    case 0: return 0;
    case 1: return old + (-old >> 4);
    case 2: return old * 2 + (-old * 3 >> 5) - older + (older >> 4);
    default: return old * 2 + (-old * 13 >> 6) - older + (older * 3 >> 4);
  }
}

// The DSP clamps to 16 bits and keeps 15, so what is too loud wraps round.
int decoded(int nibble, int shift, int prediction) {
  const int sum = std::clamp((nibble * (1 << shift) >> 1) + prediction, -32768, 32767);
  return static_cast<std::int16_t>(sum * 2) / 2;
}

// It gives up once its error reaches `bound`.
BrrBlock try_block(std::span<const std::int16_t> samples, int filter, int shift, History history,
                   std::int64_t bound) {
  BrrBlock block{.filter = filter, .shift = shift, .error = 0};
  for (std::size_t index = 0; index < samples.size() && block.error < bound; ++index) {
    const int prediction = predicted(filter, history);
    const auto miss = [&](int nibble) {
      return std::abs(2 * decoded(nibble, shift, prediction) - samples[index]);
    };
    const int below = std::clamp((samples[index] - 2 * prediction) >> shift, -8, 6);
    const int nibble = miss(below) <= miss(below + 1) ? below : below + 1;
    block.nibbles[index] = nibble;
    block.error += std::int64_t{miss(nibble)} * miss(nibble);
    history = {decoded(nibble, shift, prediction), history.old};
  }
  block.after = history;
  return block;
}

BrrBlock best_block(std::span<const std::int16_t> samples, int filters, History history) {
  BrrBlock best;
  for (int shift = largest_shift; shift >= 0; --shift) {
    for (int filter = 0; filter < filters; ++filter) {
      if (const BrrBlock block = try_block(samples, filter, shift, history, best.error);
          block.error < best.error) {
        best = block;
      }
    }
  }
  return best;
}

// Silence in front brings a loop's start to a block's, and the loop is repeated until its end is.
void fit_to_blocks(Sound& sound) {
  std::vector<std::int16_t>& samples = sound.samples;
  const auto lacking = [](std::size_t count) { return -count % samples_in_block; };
  if (!sound.loop) {
    samples.resize(samples.size() + lacking(samples.size()));
    return;
  }
  const std::size_t length = samples.size() - sound.loop->start;
  const std::size_t size = sound.loop->start + std::lcm(length, samples_in_block);
  if (size > Sound::most_samples) {
    throw Refusal{
        fmt::format("its loop of {} samples fills whole blocks of 16 only after {}", length, size)};
  }
  samples.reserve(size);
  while (samples.size() < size) {
    samples.push_back(samples[samples.size() - length]);
  }
  samples.insert(samples.begin(), lacking(sound.loop->start), 0);
  sound.loop->start += lacking(sound.loop->start);
}

}  // namespace

BrrSample encode_brr(Sound sound) {
  fit_to_blocks(sound);
  const std::size_t loop_start = sound.loop ? sound.loop->start : 0;
  Bytes bytes;
  History history;
  for (std::size_t first = 0; first < sound.samples.size(); first += samples_in_block) {
    // What comes before these two is not always the same, so they must not predict from it.
    const int filters = first == 0 || first == loop_start ? 1 : filter_count;
    const BrrBlock block =
        best_block(std::span(sound.samples).subspan(first, samples_in_block), filters, history);
    history = block.after;
    bytes.push_back(block.shift << 4 | block.filter << 2);
    for (std::size_t index = 0; index < samples_in_block; index += 2) {
      bytes.push_back((block.nibbles[index] & 15) << 4 | (block.nibbles[index + 1] & 15));
    }
  }
  bytes[bytes.size() - brr_block_size] |= sound.loop ? ends_flag | loops_flag : ends_flag;
  return {std::move(bytes), loop_start / samples_in_block * brr_block_size};
}

}  // namespace byteyard::assets
