// The form `sample`.

#include <fmt/format.h>

#include "core/assets/converter/forms.h"
#include "core/assets/converter/refusal.h"
#include "core/assets/converter/sound.h"

namespace byteyard::assets {
namespace {

constexpr int lowest_rate = 100;
constexpr std::size_t work_of_a_sample = 32;
constexpr std::size_t largest_word = 0xFFFF;
constexpr std::size_t no_loop = 0xFFFFFF;

// The WAV's own loop counts only if it is asked for, and nothing after a loop is ever played.
void settle_loop(Sound& sound, const Query& query) {
  const std::size_t size = sound.samples.size();
  if (const auto start = query.number("loop", 0, static_cast<int>(size) - 1)) {
    sound.loop = {static_cast<std::size_t>(*start), size};
  } else if (query.has("loop")) {
    sound.loop = sound.loop.value_or(Sound::Loop{0, size});
    sound.samples.resize(sound.loop->end);
  } else {
    sound.loop.reset();
  }
}

Bytes as_pcm8(const Sound& sound, bool has_header) {
  Bytes bytes;
  if (has_header) {
    if (sound.rate > static_cast<int>(largest_word)) {
      throw Refusal{
          fmt::format("the Agon plays at most {} samples a second; give &rate=", largest_word)};
    }
    bytes = {'P', 'C', 'M'};
    append_number(bytes, sound.samples.size(), 3);
    append_number(bytes, sound.rate, 3);
    append_number(bytes, sound.loop ? sound.loop->start : no_loop, 3);
  }
  for (const std::int16_t sample : sound.samples) {
    bytes.push_back(static_cast<std::uint8_t>(sample >> 8));
  }
  return bytes;
}

// Each bit, from a byte's lowest, moves a level of seven bits up or down by 2.
Bytes as_dpcm(const Sound& sound) {
  constexpr std::size_t longest = 255 * 16 + 1;
  constexpr int middle = 64;
  const std::size_t needed = (sound.samples.size() + 7) / 8;
  // The NES plays one byte more than a multiple of 16.
  Bytes bytes((needed + 14) / 16 * 16 + 1);
  if (bytes.size() > longest) {
    throw Refusal{fmt::format("it has {} samples, and the NES plays at most {}; lower its &rate=",
                              sound.samples.size(), 8 * longest)};
  }
  int level = middle;
  for (std::size_t index = 0; index < 8 * bytes.size(); ++index) {
    const std::size_t last = sound.samples.size() - 1;
    const bool rises = sound.samples[std::min(index, last)] > (level - middle) * 512;
    bytes[index / 8] |= (rises ? 1 : 0) << index % 8;
    if (const int next = level + (rises ? 2 : -2); next >= 0 && next <= 127) {
      level = next;
    }
  }
  return bytes;
}

}  // namespace

Conversion make_sample(const Query& query, const Request& request) {
  Sound sound = read_wav(request.file);
  std::size_t handled = sound.samples.size();
  settle_loop(sound, query);
  if (const auto rate = query.number("rate", lowest_rate, Sound::highest_rate);
      rate && *rate != sound.rate) {
    sound = resample(sound, *rate);
    handled += sound.samples.size();
  }
  Conversion result{
      .summary = fmt::format("{} at {} Hz", count_of(sound.samples.size(), "sample"), sound.rate)};
  if (query.value() == "pcm8") {
    result.bytes = as_pcm8(sound, query.has("header"));
  } else if (query.value() == "dpcm") {
    query.forbid("loop");
    query.forbid("header");
    result.bytes = as_dpcm(sound);
  } else {
    const BrrSample brr = encode_brr(sound);
    if (query.has("header")) {
      if (brr.loop_offset > largest_word) {
        throw Refusal{"its loop starts beyond the 64K that the SNES has for sound"};
      }
      append_number(result.bytes, brr.loop_offset, 2);
    }
    result.bytes.insert(result.bytes.end(), brr.bytes.begin(), brr.bytes.end());
    result.summary += sound.loop ? fmt::format(", looping from byte {}", brr.loop_offset) : "";
  }
  result.work = work_of_a_sample * (handled + result.bytes.size());
  return result;
}

}  // namespace byteyard::assets
