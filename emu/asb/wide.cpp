// Products and decimals: in a machine word where they fit one, and otherwise by Boost,
// whose headers are slow to compile and so are read here alone.

#include <boost/multiprecision/cpp_int.hpp>
#include <limits>

#include "emu/asb/value.h"

namespace byteyard::emu::asb {
namespace {

namespace precision = boost::multiprecision;

// Up to this length an integer needs no allocation.
constexpr unsigned inline_bits = 1024;
using Integer = precision::cpp_int_backend<inline_bits>;

// On a 32-bit host, Boost's limbs are half as long as our words.
constexpr int limb_bits = std::numeric_limits<precision::limb_type>::digits;
constexpr unsigned limbs_in_word = word_bits / limb_bits;

void convert(const Value& value, Integer& integer) {
  const unsigned count = value.size() * limbs_in_word;
  integer.resize(count, count);
  precision::limb_type* limbs = integer.limbs();
  for (unsigned index = 0; index < count; ++index) {
    limbs[index] = static_cast<precision::limb_type>(value.words[index / limbs_in_word] >>
                                                     (index % limbs_in_word * limb_bits));
  }
  integer.normalize();
}

void convert(const Integer& integer, Value& value) {
  const precision::limb_type* limbs = integer.limbs();
  const unsigned count = integer.size();
  for (int index = 0; index < value.size(); ++index) {
    Word word = 0;
    for (unsigned part = 0; part < limbs_in_word; ++part) {
      const unsigned limb = index * limbs_in_word + part;
      word |= limb < count ? Word{limbs[limb]} << (part * limb_bits) : 0;
    }
    value.words[index] = word;
  }
}

}  // namespace

void multiply(Value& left, const Value& right) {
  if (2 * left.length <= word_bits) {
    left.assign(left.words[0] * right.words[0], 2 * left.length);
    return;
  }
  Integer first;
  Integer second;
  Integer product;
  convert(left, first);
  convert(right, second);
  eval_multiply(product, first, second);
  left.length *= 2;
  convert(product, left);
}

std::string decimal_of(const Value& value) {
  if (value.length <= word_bits) {
    return std::to_string(value.words[0]);
  }
  // Boost's own conversion would bring the C++ streams and locales into the WebAssembly download.
  constexpr precision::limb_type group_size = 1'000'000'000;
  constexpr std::size_t group_digits = 9;
  Integer rest;
  convert(value, rest);
  std::string digits;
  while (true) {
    Integer quotient;
    Integer group;
    divide_unsigned_helper(&quotient, rest, group_size, group);
    const std::string text = std::to_string(*group.limbs());
    digits.insert(0, text);
    if (eval_is_zero(quotient)) {
      return digits;
    }
    digits.insert(0, group_digits - text.size(), '0');
    rest = quotient;
  }
}

}  // namespace byteyard::emu::asb
