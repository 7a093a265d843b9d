#include "core/project/packing/base64.h"

#include <algorithm>
#include <boost/archive/iterators/base64_from_binary.hpp>
#include <boost/archive/iterators/binary_from_base64.hpp>
#include <boost/archive/iterators/transform_width.hpp>

#include "core/source/text.h"

namespace byteyard::project {
namespace {

namespace iterators = boost::archive::iterators;

using Encoder = iterators::base64_from_binary<iterators::transform_width<const char*, 6, 8>>;
using Decoder = iterators::transform_width<iterators::binary_from_base64<const char*>, 8, 6>;

// Three bytes make four digits.
constexpr std::size_t group = 4;

std::size_t missing_from_group(const std::string& digits) {
  return (group - digits.size() % group) % group;
}

bool is_base64_digit(char letter) {
  return is_letter(letter) || is_digit(letter) || letter == '+' || letter == '/';
}

}  // namespace

std::string to_base64(std::string_view bytes) {
  std::string digits(Encoder(bytes.data()), Encoder(bytes.data() + bytes.size()));
  digits.append(missing_from_group(digits), '=');
  return digits;
}

std::string to_base64_url(std::string_view bytes) {
  std::string digits = to_base64(bytes);
  std::replace(digits.begin(), digits.end(), '+', '-');
  std::replace(digits.begin(), digits.end(), '/', '_');
  std::erase(digits, '=');
  return digits;
}

std::optional<std::string> from_base64(std::string_view text) {
  std::string digits(text);
  std::erase_if(digits, [](char letter) {
    return letter == ' ' || letter == '\t' || letter == '\r' || letter == '\n';
  });
  digits.resize(digits.find_last_not_of('=') + 1);
  std::replace(digits.begin(), digits.end(), '-', '+');
  std::replace(digits.begin(), digits.end(), '_', '/');
  if (digits.size() % group == 1 || !std::all_of(digits.begin(), digits.end(), is_base64_digit)) {
    return std::nullopt;
  }
  // Boost reads whole groups only.
  const std::size_t size = digits.size() * 3 / group;
  digits.append(missing_from_group(digits), 'A');
  std::string bytes(Decoder(digits.c_str()), Decoder(digits.c_str() + digits.size()));
  bytes.resize(size);
  return bytes;
}

}  // namespace byteyard::project
