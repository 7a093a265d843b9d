#include "emu/agon/vdp/channel.h"

#include <cstdlib>

namespace byteyard::emu::agon {
namespace {

// Bhaskara's approximation is right to a fifth of a percent, and is the same on every host.
int sine(std::uint32_t phase) {
  constexpr int half_turn = 1024;
  const auto angle = static_cast<int>(phase >> 21);
  const int arch = angle % half_turn * (half_turn - angle % half_turn);
  const int size = 127 * 16 * arch / (5 * half_turn * half_turn - 4 * arch);
  return angle < half_turn ? size : -size;
}

Word next_noise(Word noise) {
  return noise >> 1 ^ ((noise & 1) != 0 ? 0xB400 : 0);
}

}  // namespace

void Channel::start(std::optional<Milliseconds> length) {
  is_sounding = true;
  elapsed = 0;
  duration = length;
  sample_position = 0;
}

bool Channel::is_busy() const {
  const Milliseconds least = volume_envelope ? volume_envelope->attack_time() : 0;
  return is_sounding && (!duration || elapsed < std::max(*duration, least));
}

Byte Channel::status() const {
  return low((is_sounding ? 0x01 : 0) | (is_busy() ? 0x02 : 0) |
             (is_sounding && !duration ? 0x04 : 0) | (volume_envelope ? 0x08 : 0) |
             (frequency_envelope ? 0x10 : 0));
}

void Channel::play(std::span<int, samples_per_millisecond> mix, const Buffers& buffers) {
  std::optional<int> shape;
  if (volume_envelope) {
    shape = volume_envelope->level(elapsed, duration);
  } else if (is_busy()) {
    shape = VolumeEnvelope::full;
  }
  if (!shape) {
    is_sounding = false;
    return;
  }
  const int level = std::min(volume * *shape / VolumeEnvelope::full, loudest);
  const int pitch =
      frequency_envelope ? frequency_envelope->frequency(frequency, elapsed) : frequency;
  ++elapsed;
  if (waveform != Waveform::sample) {
    play_wave(mix, level, pitch);
  } else if (const Buffer* buffer = buffers.find(sample); buffer != nullptr && buffer->sample) {
    play_sample(mix, level, pitch, *buffer);
  } else {
    waveform = Waveform::square;
    is_sounding = false;
  }
}

void Channel::play_wave(std::span<int> mix, int level, int pitch) {
  constexpr int white_noise_rate = 16384;
  const std::uint64_t rate = waveform == Waveform::noise ? white_noise_rate : pitch;
  if (rate == 0) {
    return;
  }
  const auto step = static_cast<std::uint32_t>((rate << 32) / info.sample_rate);
  for (int& sum : mix) {
    const auto angle = static_cast<int>(phase >> 24);
    int height = 0;
    switch (waveform) {
      case Waveform::square: height = angle < duty_cycle ? 127 : -127; break;
      case Waveform::triangle: height = 128 - std::abs(2 * angle - 255); break;
      case Waveform::sawtooth: height = angle - 128; break;
      case Waveform::sine: height = sine(phase); break;
      case Waveform::noise: height = low(noise) - 128; break;
      default: height = (noise & 1) != 0 ? 127 : -127; break;
    }
    sum += height * level;
    phase += step;
    if (phase < step) {
      noise = next_noise(noise);
    }
  }
}

void Channel::play_sample(std::span<int> mix, int level, int pitch, const Buffer& buffer) {
  const Sample& format = *buffer.sample;
  const Bytes& bytes = *buffer.bytes;
  std::uint64_t step = std::uint64_t{0x10000} * format.rate;
  if (format.base_frequency != 0) {
    step = step * pitch / format.base_frequency;
  }
  step /= info.sample_rate;
  const std::uint64_t start = format.repeat_start;
  const std::uint64_t end =
      format.repeat_length == Sample::to_end ? bytes.size() : start + format.repeat_length;
  const bool repeats = start < end && end <= bytes.size();
  for (int& sum : mix) {
    if (repeats && sample_position >> 16 >= end) {
      sample_position = (start << 16) + (sample_position - (start << 16)) % ((end - start) << 16);
    }
    if (sample_position >> 16 >= bytes.size()) {
      return;
    }
    const Byte byte = bytes[sample_position >> 16];
    sum += (format.is_unsigned ? byte - 128 : static_cast<std::int8_t>(byte)) * level;
    sample_position += step;
  }
}

}  // namespace byteyard::emu::agon
