#include "core/lang/asb/number.h"

#include <bit>

#include "core/source/text.h"

namespace byteyard::asb {
namespace {

using emu::asb::mask_of;
using emu::asb::word_bits;
using emu::asb::words_for;

void append_digit(std::vector<Word>& words, Word base, Word digit) {
  Word carry = digit;
  for (Word& word : words) {
    const Word low = (word & mask_of(32)) * base + carry;
    const Word high = (word >> 32) * base + (low >> 32);
    word = high << 32 | (low & mask_of(32));
    carry = high >> 32;
  }
  if (carry != 0) {
    words.push_back(carry);
  }
}

int bit_count(const std::vector<Word>& words) {
  for (auto index = static_cast<int>(words.size()) - 1; index >= 0; --index) {
    if (words[index] != 0) {
      return index * word_bits + static_cast<int>(std::bit_width(words[index]));
    }
  }
  return 0;
}

void cut_to(std::vector<Word>& words, int length, Word filler) {
  words.resize(words_for(length), filler);
  words.back() &= mask_of((length - 1) % word_bits + 1);
}

// -n is the inverse of n - 1.
void negate(Number& number) {
  for (Word& word : number.words) {
    if (word-- != 0) {
      break;
    }
  }
  number.length = bit_count(number.words) + 1;
  for (Word& word : number.words) {
    word = ~word;
  }
  cut_to(number.words, number.length, ~Word{0});
  number.is_negative = true;
}

}  // namespace

Number Number::of(Word value) {
  return {{value}, std::max(1, static_cast<int>(std::bit_width(value)))};
}

std::optional<Number> Number::parse(std::string_view text) {
  const bool has_minus = text.starts_with('-');
  text.remove_prefix(has_minus ? 1 : 0);
  if (text.empty() || !is_digit(text.front()) || (has_minus && text.front() == '0')) {
    return std::nullopt;
  }
  Word base = text.front() == '0' ? 8 : 10;
  if (text.starts_with("0x") || text.starts_with("0b")) {
    base = text[1] == 'x' ? 16 : 2;
    text.remove_prefix(2);
  }
  if (text.find_first_not_of('_') == std::string_view::npos) {
    return std::nullopt;
  }
  Number number;
  for (const char letter : text) {
    if (letter == '_') {
      continue;
    }
    const Word digit = std::string_view("0123456789abcdef").find(letter);
    if (digit >= base) {
      return std::nullopt;
    }
    if (static_cast<int>(number.words.size()) <= words_for(longest_value)) {
      append_digit(number.words, base, digit);
    }
  }
  number.length = std::max(1, bit_count(number.words));
  if (has_minus) {
    negate(number);
  }
  return number;
}

std::vector<Word> Number::at_length(int new_length) const {
  std::vector<Word> longer = words;
  const Word filler = is_negative ? ~Word{0} : 0;
  if (length % word_bits != 0) {
    longer.back() |= filler << (length % word_bits);
  }
  cut_to(longer, new_length, filler);
  return longer;
}

}  // namespace byteyard::asb
