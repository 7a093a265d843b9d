// Debian has no WAV reader as source, which Emscripten would need.

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstring>
#include <string_view>

#include "core/assets/converter/refusal.h"
#include "core/assets/converter/sound.h"

namespace byteyard::assets {
namespace {

enum Encoding { integers = 1, floats = 3, extensible = 0xFFFE };

// A program that writes to a pipe cannot go back to fill a length in, and leaves a huge one.
constexpr std::uint32_t least_unknown_length = 0x7FFF0000;

struct WavChunks {
  std::string_view format;
  std::string_view data;
  std::string_view sampler;
};

struct WavFormat {
  int encoding = 0;
  std::size_t channels = 0;
  int rate = 0;
  std::size_t sample_size = 0;
};

[[noreturn]] void refuse_wav(std::string_view fault) {
  throw Refusal{fmt::format("the WAV is damaged: {}", fault)};
}

std::uint64_t little_endian(std::string_view bytes, std::size_t offset, std::size_t size) {
  std::uint64_t value = 0;
  for (std::size_t index = offset + size; index > offset; --index) {
    value = value << 8 | static_cast<std::uint8_t>(bytes[index - 1]);
  }
  return value;
}

WavChunks read_wav_chunks(std::string_view file) {
  WavChunks chunks;
  for (std::size_t offset = 12; offset + 8 <= file.size();) {
    const std::string_view type = file.substr(offset, 4);
    const auto length = static_cast<std::uint32_t>(little_endian(file, offset + 4, 4));
    const std::string_view body = file.substr(offset + 8, length);
    if (type == "fmt ") {
      chunks.format = body;
    } else if (type == "smpl") {
      chunks.sampler = body;
    } else if (type == "data") {
      if (body.size() < length && length < least_unknown_length) {
        refuse_wav(fmt::format("it is cut short, in the chunk at byte {}", offset));
      }
      chunks.data = body;
    }
    offset += 8 + body.size() + length % 2;
  }
  return chunks;
}

WavFormat read_wav_format(std::string_view chunk) {
  if (chunk.size() < 16) {
    refuse_wav("it does not say what its format is");
  }
  const auto field = [&](std::size_t offset) { return little_endian(chunk, offset, 2); };
  const auto encoding =
      static_cast<int>(field(0) == extensible && chunk.size() >= 26 ? field(24) : field(0));
  if (encoding != integers && encoding != floats) {
    throw Refusal{
        fmt::format("a compressed WAV (format {}) is not supported; save it as PCM", encoding)};
  }
  const auto channels = static_cast<std::size_t>(field(2));
  const std::uint64_t rate = little_endian(chunk, 4, 4);
  const auto size = static_cast<std::size_t>(channels == 0 ? 0 : field(12) / channels);
  const bool has_known_size = encoding == floats ? size == 4 || size == 8 : size >= 1 && size <= 4;
  if (!has_known_size || size * channels != field(12) || rate == 0 || rate > Sound::highest_rate) {
    refuse_wav("its format makes no sense");
  }
  return {encoding, channels, static_cast<int>(rate), size};
}

// Emscripten 3.1.6 has no std::bit_cast.
template <typename Real, typename Bits>
double as_real(Bits bits) {
  Real real = 0;
  std::memcpy(&real, &bits, sizeof real);
  return real;
}

int top_16_bits(std::uint64_t stored, const WavFormat& format) {
  if (format.encoding == floats) {
    const double level = format.sample_size == 4
                             ? as_real<float>(static_cast<std::uint32_t>(stored))
                             : as_real<double>(stored);
    return std::isnan(level)
               ? 0
               : static_cast<int>(std::clamp(std::round(level * 32768), -32768.0, 32767.0));
  }
  // Only samples of one byte are unsigned.
  return format.sample_size == 1
             ? (static_cast<int>(stored) - 128) * 256
             : static_cast<std::int16_t>(stored >> 8 * (format.sample_size - 2));
}

// The first of a sampler's loops.
std::optional<Sound::Loop> loop_of(std::string_view chunk, std::size_t sample_count) {
  if (chunk.size() < 52 || little_endian(chunk, 28, 4) == 0) {
    return std::nullopt;
  }
  const std::uint64_t start = little_endian(chunk, 44, 4);
  const auto end = std::min<std::uint64_t>(little_endian(chunk, 48, 4) + 1, sample_count);
  if (start >= end) {
    return std::nullopt;
  }
  return Sound::Loop{static_cast<std::size_t>(start), static_cast<std::size_t>(end)};
}

}  // namespace

Sound read_wav(std::span<const std::uint8_t> file) {
  const std::string_view bytes(reinterpret_cast<const char*>(file.data()), file.size());
  if (bytes.size() < 12 || !bytes.starts_with("RIFF") || bytes.substr(8, 4) != "WAVE") {
    throw Refusal{"it is not a WAV, or is damaged at its start"};
  }
  const WavChunks chunks = read_wav_chunks(bytes);
  const WavFormat format = read_wav_format(chunks.format);
  const std::size_t count = chunks.data.size() / (format.channels * format.sample_size);
  if (count == 0) {
    throw Refusal{"it has no samples"};
  }
  if (count > Sound::most_samples) {
    throw Refusal{
        fmt::format("it has {} samples, and a sound has at most {}", count, Sound::most_samples)};
  }
  Sound sound{format.rate, std::vector<std::int16_t>(count), loop_of(chunks.sampler, count)};
  std::size_t offset = 0;
  for (std::int16_t& sample : sound.samples) {
    std::int64_t sum = 0;
    for (std::size_t channel = 0; channel < format.channels; ++channel) {
      sum += top_16_bits(little_endian(chunks.data, offset, format.sample_size), format);
      offset += format.sample_size;
    }
    sample = static_cast<std::int16_t>(sum / static_cast<std::int64_t>(format.channels));
  }
  return sound;
}

}  // namespace byteyard::assets
