#pragma once

#include <algorithm>
#include <cstdint>

// Values of any length lie in 64-bit words, lowest first. A window picks a run of their bits.
namespace byteyard::emu::asb {

using Word = std::uint64_t;

inline constexpr int word_bits = 64;
inline constexpr int longest_value = 8192;

constexpr int words_for(int length) {
  return static_cast<int>((static_cast<unsigned>(length) + word_bits - 1) / word_bits);
}

// For a length from 1 to 64.
constexpr Word mask_of(int length) {
  return ~Word{0} >> (word_bits - length);
}

constexpr Word extend_sign(Word value, int length) {
  const int spare = word_bits - length;
  return static_cast<Word>(static_cast<std::int64_t>(value << spare) >> spare);
}

constexpr Word reverse_bits(Word value, int length) {
  Word lower_halves = ~Word{0};
  for (int half = word_bits / 2; half > 0; half /= 2) {
    lower_halves ^= lower_halves << half;
    value = (value >> half & lower_halves) | (value & lower_halves) << half;
  }
  return value >> (word_bits - length);
}

struct Window {
  Word low = 0;
  int length = 0;
  bool is_reversed = false;

  // A window that is known only at run time is kept in one word.
  constexpr Word packed() const {
    return low << 16 | static_cast<Word>(length) << 1 | (is_reversed ? 1 : 0);
  }
  static constexpr Window unpack(Word word) {
    return {word >> 16, static_cast<int>(word >> 1 & 0x7FFF), (word & 1) != 0};
  }

  constexpr bool is_aligned() const { return !is_reversed && low % word_bits == 0; }

  // The range `'first:second` of this window. Both must lie inside it.
  constexpr Window narrowed(int first, int second) const {
    const int top = std::max(first, second);
    const int bottom = std::min(first, second);
    return {low + static_cast<Word>(is_reversed ? length - 1 - top : bottom), top - bottom + 1,
            is_reversed != (first < second)};
  }

  // The part that holds word number `index` of the value.
  constexpr Window part(int index) const {
    const int bottom = index * word_bits;
    const int count = std::min(word_bits, length - bottom);
    return {low + static_cast<Word>(is_reversed ? length - bottom - count : bottom), count,
            is_reversed};
  }
};

// Both are for a window of at most 64 bits.
inline Word read_window(const Word* words, Window window) {
  words += window.low / word_bits;
  const auto shift = static_cast<int>(window.low % word_bits);
  Word value = words[0] >> shift;
  if (shift + window.length > word_bits) {
    value |= words[1] << (word_bits - shift);
  }
  return window.is_reversed ? reverse_bits(value, window.length) : value & mask_of(window.length);
}

inline void write_window(Word* words, Window window, Word value) {
  const Word mask = mask_of(window.length);
  value = window.is_reversed ? reverse_bits(value, window.length) : value & mask;
  words += window.low / word_bits;
  const auto shift = static_cast<int>(window.low % word_bits);
  words[0] = (words[0] & ~(mask << shift)) | value << shift;
  if (shift + window.length > word_bits) {
    const int written = word_bits - shift;
    words[1] = (words[1] & ~(mask >> written)) | value >> written;
  }
}

}  // namespace byteyard::emu::asb
