#pragma once

#include <array>
#include <string>

#include "emu/asb/window.h"

namespace byteyard::emu::asb {

// An unsigned value of any length. The bits of its last word beyond that length are 0.
struct Value {
  int length = 0;
  // Only `size()` of them have a meaning: clearing all would cost more than most operations do.
  std::array<Word, words_for(longest_value)> words;

  int size() const { return words_for(length); }
  bool top_bit() const { return (words[size() - 1] >> ((length - 1) % word_bits) & 1) != 0; }
  bool is_zero() const { return saturated() == 0; }
  // The value, or the greatest word if it is greater.
  Word saturated() const;

  void assign(Word word, int new_length);

  void read(const Word* from, Window window) {
    length = window.length;
    const int count = size();
    if (!window.is_aligned()) {
      for (int index = 0; index < count; ++index) {
        words[index] = read_window(from, window.part(index));
      }
      return;
    }
    for (int index = 0; index < count; ++index) {
      words[index] = from[window.low / word_bits + index];
    }
    trim();
  }

  void write(Word* to, Window window) const {
    const int whole_words = window.is_aligned() ? length / word_bits : 0;
    for (int index = 0; index < whole_words; ++index) {
      to[window.low / word_bits + index] = words[index];
    }
    for (int index = whole_words; index < size(); ++index) {
      write_window(to, window.part(index), words[index]);
    }
  }

  void resize(int new_length, bool fills_with_ones = false);
  void trim() { words[size() - 1] &= mask_of((length - 1) % word_bits + 1); }

  // These wrap, and `other` has the same length.
  void add(const Value& other);
  void subtract(const Value& other);
  void invert();
};

// Below, at or above 0. The lengths are the same.
int compare(const Value& left, const Value& right);

// Without a prefix, and padded to the length. `digit_bits` is 1, 3 or 4.
std::string digits_of(const Value& value, int digit_bits);
std::string signed_decimal_of(const Value& value);
std::string decimal_of(const Value& value);

// Leaves the product in `left`, at twice the length.
void multiply(Value& left, const Value& right);
// Leaves the quotient in `left` and the remainder in `right`, which must not be 0.
void divide(Value& left, Value& right);

}  // namespace byteyard::emu::asb
