#pragma once

#include <map>
#include <optional>

#include "emu/agon/types.h"
#include "emu/agon/vdp/screen.h"

namespace byteyard::emu::agon {

// Bitmaps 0 to 255 are the buffers from this one on.
inline constexpr Word first_bitmap_buffer = 64000;

struct Bitmap {
  enum class Format : Byte { rgba8888, rgba2222, mask };

  int width = 0;
  int height = 0;
  Format format = Format::rgba2222;
  Physical mask_colour = 0;

  std::uint64_t size() const;
  // Nothing where it is transparent.
  std::optional<Physical> colour(const Bytes& bytes, int x, int y) const {
    if (format == Format::rgba2222) {
      const Byte dot = bytes[y * width + x];
      return dot >> 6 == 0 ? std::nullopt : std::optional(swap_red_and_blue(dot));
    }
    if (format == Format::rgba8888) {
      const Byte* dot = &bytes[(y * width + x) * 4];
      return dot[3] == 0 ? std::nullopt : std::optional(nearest_physical(dot[0], dot[1], dot[2]));
    }
    const bool is_set = (bytes[y * ((width + 7) / 8) + x / 8] << x % 8 & 0x80) != 0;
    return is_set ? std::optional(mask_colour) : std::nullopt;
  }

  // RGBA2222 is AABBGGRR.
  static Byte swap_red_and_blue(Byte colour) {
    return low((colour & 0x03) << 4 | (colour & 0x0C) | (colour & 0x30) >> 4);
  }
};

struct Sample {
  static constexpr std::uint32_t to_end = 0xFFFFFF;

  bool is_unsigned = false;
  int rate = 16384;
  int base_frequency = 0;  // 0 unless it can be tuned.
  std::uint32_t repeat_start = 0;
  std::uint32_t repeat_length = to_end;
};

struct FontSize {
  int width = 8;
  int height = 8;

  int bytes_per_row() const { return (width + 7) / 8; }
};

// Blocks of bytes, laid end to end, and what they have been declared to be.
struct Buffer {
  Shared<Bytes> bytes;
  Shared<std::vector<std::uint32_t>> block_ends;
  std::optional<Bitmap> bitmap;
  std::optional<Sample> sample;
  std::optional<FontSize> font;

  std::size_t block_start(std::size_t block) const;
  std::vector<Bytes> blocks() const;
};

// The VDP's 4 MB of numbered buffers. What does not fit is not stored.
class Buffers {
 public:
  static constexpr Word special = 0xFFFF;  // All of them, the current one, or a list's end.
  static constexpr std::size_t capacity = 4 << 20;

  const Buffer* find(Word id) const;
  Buffer* find(Word id);  // The size of its bytes must be left alone.
  const Buffer* find_bitmap(Word id) const;
  std::vector<Word> ids() const;

  void append(Word id, ByteSpan block);
  void replace(Word id, ByteSpan block);
  void clear(Word id);
  void forget_bitmaps();

  bool has_overflowed = false;

 private:
  static constexpr std::size_t block_overhead = 32;

  std::map<Word, Buffer> buffers_;
  std::size_t used_ = 0;
};

}  // namespace byteyard::emu::agon
