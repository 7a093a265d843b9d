#pragma once

#include <zlib.h>

#include <array>
#include <cstdint>
#include <functional>
#include <string>
#include <vector>

// PNG and WAV files, written with no help from the code that reads them.
namespace byteyard::assets::made {

inline std::string little(std::uint64_t value, int size) {
  std::string bytes;
  for (int index = 0; index < size; ++index) {
    bytes += static_cast<char>(value);
    value >>= 8;
  }
  return bytes;
}

inline std::string big(std::uint64_t value, int size = 4) {
  const std::string bytes = little(value, size);
  return {bytes.rbegin(), bytes.rend()};
}

inline std::string png_chunk(const std::string& type, const std::string& body) {
  const std::string checked = type + body;
  return big(body.size()) + checked +
         big(crc32(0, reinterpret_cast<const Bytef*>(checked.data()), checked.size()));
}

inline std::string deflated(const std::string& bytes) {
  uLongf size = compressBound(bytes.size());
  std::string packed(size, '\0');
  compress(reinterpret_cast<Bytef*>(packed.data()), &size,
           reinterpret_cast<const Bytef*>(bytes.data()), bytes.size());
  return packed.substr(0, size);
}

struct Png {
  int width = 8;
  int height = 8;
  int depth = 8;
  int colour_type = 3;
  bool is_interlaced = false;
  std::string chunks;                                  // Between the header and the pixels.
  std::function<std::vector<int>(int, int)> channels;  // Of the pixel at x, y.

  std::string row(int y, int first, int step) const {
    std::string bytes(1, '\0');
    int used = 0;
    for (int x = first; x < width; x += step) {
      for (const int value : channels(x, y)) {
        for (int bit = depth - 1; bit >= 0; --bit, ++used) {
          bytes.append(used % 8 == 0 ? 1 : 0, '\0');
          bytes.back() = static_cast<char>(bytes.back() | (value >> bit & 1) << (7 - used % 8));
        }
      }
    }
    return bytes;
  }

  std::string rows() const {
    using Passes = std::vector<std::array<int, 4>>;
    const Passes adam7 = {{0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4},
                          {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}};
    std::string bytes;
    for (const auto& [left, top, across, down] : is_interlaced ? adam7 : Passes{{0, 0, 1, 1}}) {
      for (int y = top; y < height && left < width; y += down) {
        bytes += row(y, left, across);
      }
    }
    return bytes;
  }

  // The data comes in two chunks, as a long one's would.
  std::string file_with(const std::string& data) const {
    const std::string header = big(width) + big(height) + big(depth, 1) + big(colour_type, 1) +
                               big(is_interlaced ? 1 : 0, 3);
    return "\x89PNG\r\n\x1A\n" + png_chunk("IHDR", header) + chunks +
           png_chunk("IDAT", data.substr(0, 5)) + png_chunk("IDAT", data.substr(5)) +
           png_chunk("IEND", "");
  }

  std::string file() const { return file_with(deflated(rows())); }
};

// Each as 0xRRGGBB.
inline std::string palette_chunk(const std::vector<int>& colours) {
  std::string bytes;
  for (const int colour : colours) {
    bytes += big(colour, 3);
  }
  return png_chunk("PLTE", bytes);
}

// By default every colour of its palette is black, so that only the indices tell them apart.
inline std::string indexed(int width, int height, const std::function<int(int, int)>& index,
                           const std::vector<int>& colours = std::vector<int>(256)) {
  return Png{.width = width,
             .height = height,
             .chunks = palette_chunk(colours),
             .channels = [&](int x, int y) { return std::vector{index(x, y)}; }}
      .file();
}

// Each pixel as 0xRRGGBBAA.
inline std::string true_colour(int width, int height,
                               const std::function<std::uint32_t(int, int)>& colour) {
  const auto channels = [&](int x, int y) {
    const std::string bytes = big(colour(x, y));
    return std::vector<int>(bytes.begin(), bytes.end());
  };
  return Png{.width = width, .height = height, .colour_type = 6, .channels = channels}.file();
}

inline std::string row_of(const std::vector<std::uint32_t>& colours) {
  return true_colour(static_cast<int>(colours.size()), 1,
                     [&](int x, int /*y*/) { return colours[x]; });
}

inline std::string wav_chunk(const std::string& type, const std::string& body) {
  return type + little(body.size(), 4) + body + std::string(body.size() % 2, '\0');
}

inline std::string wav_format(int encoding, int channels, int bits, int rate = 16000) {
  const int frame = channels * bits / 8;
  return little(encoding, 2) + little(channels, 2) + little(rate, 4) + little(rate * frame, 4) +
         little(frame, 2) + little(bits, 2);
}

inline std::string wav(const std::string& format, const std::string& data,
                       const std::string& other_chunks = "") {
  return wav_chunk("RIFF",
                   "WAVE" + wav_chunk("fmt ", format) + other_chunks + wav_chunk("data", data));
}

inline std::string sound(int count, const std::function<double(int)>& sample, int rate = 16000,
                         const std::string& other_chunks = "") {
  std::string data;
  for (int index = 0; index < count; ++index) {
    data += little(static_cast<std::int64_t>(sample(index)), 2);
  }
  return wav(wav_format(1, 1, 16, rate), data, other_chunks);
}

}  // namespace byteyard::assets::made
