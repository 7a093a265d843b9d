#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "emu/asb/window.h"

namespace byteyard::asb {

using emu::asb::longest_value;
using emu::asb::Word;

// A literal, in two's complement at the least length that holds it.
struct Number {
  std::vector<Word> words = {0};
  int length = 1;
  bool is_negative = false;

  static Number of(Word value);

  // Nothing if `text`, in lower case, is no number. One past `longest_value` bits is not read to
  // its end, and has some greater length.
  static std::optional<Number> parse(std::string_view text);

  // For a length that is no less than its own.
  std::vector<Word> at_length(int new_length) const;
};

}  // namespace byteyard::asb
