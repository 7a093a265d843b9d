// Long division a word at a time, by Knuth's algorithm D. Boost's division takes over twice
// as long, and would be most of the time of any modular arithmetic.

#include <bit>

#include "emu/asb/value.h"

namespace byteyard::emu::asb {
namespace {

using DoubleWord = unsigned __int128;
using Words = std::array<Word, words_for(longest_value) + 1>;

int significant_size(const Value& value) {
  int size = value.size();
  while (size > 1 && value.words[size - 1] == 0) {
    --size;
  }
  return size;
}

Word high_half(DoubleWord pair) {
  return static_cast<Word>(pair >> word_bits);
}

DoubleWord pair_of(Word high, Word low) {
  return DoubleWord{high} << word_bits | low;
}

// Into `size + 1` words.
void shift_up(const Value& value, int size, int shift, Words& shifted) {
  Word below = 0;
  for (int index = 0; index < size; ++index) {
    shifted[index] = high_half(pair_of(value.words[index], below) << (shift % word_bits));
    below = value.words[index];
  }
  shifted[size] = high_half(DoubleWord{below} << (shift % word_bits));
}

// Takes the greatest multiple of the divisor from the `size + 1` words of `rest`, and gives the
// factor. With the divisor's top bit set, a guess from the top words is at most 2 too great.
Word take_multiple(Word* rest, const Words& divisor, int size) {
  const Word top = divisor[size - 1];
  Word factor =
      rest[size] >= top ? ~Word{0} : static_cast<Word>(pair_of(rest[size], rest[size - 1]) / top);
  Word borrow = 0;
  for (int index = 0; index < size; ++index) {
    const DoubleWord product = DoubleWord{factor} * divisor[index] + borrow;
    const auto low = static_cast<Word>(product);
    borrow = high_half(product) + (rest[index] < low ? 1 : 0);
    rest[index] -= low;
  }
  for (rest[size] -= borrow; rest[size] != 0; --factor) {
    Word carry = 0;
    for (int index = 0; index < size; ++index) {
      const DoubleWord sum = DoubleWord{rest[index]} + divisor[index] + carry;
      rest[index] = static_cast<Word>(sum);
      carry = high_half(sum);
    }
    rest[size] += carry;
  }
  return factor;
}

}  // namespace

void divide(Value& left, Value& right) {
  if (left.length <= word_bits) {
    const Word dividend = left.words[0];
    left.words[0] = dividend / right.words[0];
    right.words[0] = dividend % right.words[0];
    return;
  }
  const int divisor_size = significant_size(right);
  const int size = std::max(significant_size(left), divisor_size);
  const int shift = std::countl_zero(right.words[divisor_size - 1]);
  Words rest;
  Words divisor;
  shift_up(left, size, shift, rest);
  shift_up(right, divisor_size, shift, divisor);
  for (int index = size - 1; index >= 0; --index) {
    left.words[index] =
        index + divisor_size > size ? 0 : take_multiple(&rest[index], divisor, divisor_size);
  }
  for (int index = 0; index < divisor_size; ++index) {
    right.words[index] =
        static_cast<Word>(pair_of(rest[index + 1], rest[index]) >> (shift % word_bits));
  }
}

}  // namespace byteyard::emu::asb
