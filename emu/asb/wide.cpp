// Products, quotients and decimals: in a machine word where they fit one, and otherwise by Boost,
// whose headers are slow to compile and so are read here alone.

#include <bit>
#include <boost/multiprecision/cpp_int.hpp>
#include <cstring>

#include "emu/asb/value.h"

namespace byteyard::emu::asb {
namespace {

namespace precision = boost::multiprecision;

// Up to this length an integer needs no allocation.
constexpr unsigned inline_bits = 1024;
using Integer = precision::cpp_int_backend<inline_bits>;

// Boost's limbs may be half as long as our words, and copying bytes suits both.
static_assert(std::endian::native == std::endian::little);

void convert(const Value& value, Integer& integer) {
  const std::size_t bytes = value.size() * sizeof(Word);
  const auto limbs = static_cast<unsigned>(bytes / sizeof(precision::limb_type));
  integer.resize(limbs, limbs);
  std::memcpy(integer.limbs(), value.words.data(), bytes);
  integer.normalize();
}

template <typename Operation>
void calculate(Value& left, const Value& right, int length, Operation operation) {
  Integer first;
  Integer second;
  Integer result;
  convert(left, first);
  convert(right, second);
  operation(result, first, second);
  left.assign(0, length);
  std::memcpy(left.words.data(), result.limbs(), result.size() * sizeof(precision::limb_type));
}

}  // namespace

void multiply(Value& left, const Value& right) {
  const int length = 2 * left.length;
  if (length <= word_bits) {
    left.assign(left.words[0] * right.words[0], length);
    return;
  }
  calculate(left, right, length, [](Integer& result, const Integer& first, const Integer& second) {
    eval_multiply(result, first, second);
  });
}

void divide(Value& left, const Value& right) {
  if (left.length <= word_bits) {
    left.words[0] /= right.words[0];
    return;
  }
  calculate(left, right, left.length,
            [](Integer& result, const Integer& first, const Integer& second) {
              eval_divide(result, first, second);
            });
}

void take_remainder(Value& left, const Value& right) {
  if (left.length <= word_bits) {
    left.words[0] %= right.words[0];
    return;
  }
  calculate(left, right, left.length,
            [](Integer& result, const Integer& first, const Integer& second) {
              eval_modulus(result, first, second);
            });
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
