#include "emu/asb/value.h"

namespace byteyard::emu::asb {

Word Value::saturated() const {
  for (int index = 1; index < size(); ++index) {
    if (words[index] != 0) {
      return ~Word{0};
    }
  }
  return words[0];
}

void Value::assign(Word word, int new_length) {
  length = word_bits;
  words[0] = word;
  resize(new_length);
}

void Value::resize(int new_length, bool fills_with_ones) {
  if (new_length == length) {
    return;
  }
  const Word filler = fills_with_ones ? ~Word{0} : 0;
  if (length % word_bits != 0) {
    words[size() - 1] |= filler << (length % word_bits);
  }
  for (int index = size(); index < words_for(new_length); ++index) {
    words[index] = filler;
  }
  length = new_length;
  trim();
}

void Value::add(const Value& other) {
  bool carry = false;
  for (int index = 0; index < size(); ++index) {
    const Word sum = words[index] + other.words[index] + (carry ? 1 : 0);
    carry = carry ? sum <= words[index] : sum < words[index];
    words[index] = sum;
  }
  trim();
}

void Value::subtract(const Value& other) {
  invert();
  add(other);
  invert();
}

void Value::invert() {
  for (int index = 0; index < size(); ++index) {
    words[index] = ~words[index];
  }
  trim();
}

int compare(const Value& left, const Value& right) {
  for (int index = left.size() - 1; index >= 0; --index) {
    if (left.words[index] != right.words[index]) {
      return left.words[index] < right.words[index] ? -1 : 1;
    }
  }
  return 0;
}

std::string digits_of(const Value& value, int digit_bits) {
  std::string digits;
  for (int low = (value.length - 1) / digit_bits * digit_bits; low >= 0; low -= digit_bits) {
    const Window digit{static_cast<Word>(low), std::min(digit_bits, value.length - low)};
    digits += "0123456789abcdef"[read_window(value.words.data(), digit)];
  }
  return digits;
}

std::string signed_decimal_of(const Value& value) {
  if (!value.top_bit()) {
    return decimal_of(value);
  }
  Value magnitude;
  magnitude.assign(0, value.length);
  magnitude.subtract(value);
  return '-' + decimal_of(magnitude);
}

}  // namespace byteyard::emu::asb
