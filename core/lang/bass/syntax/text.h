#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "core/source/flat_map.h"
#include "core/source/text.h"

// bass cuts a statement up by its punctuation before it reads any expression.
namespace byteyard::bass {

constexpr bool is_name_letter(char letter) {
  return is_letter(letter) || is_digit(letter) || letter == '_' || letter == '.';
}

// The value of a hexadecimal digit, or 16.
constexpr int digit_value(char letter) {
  if (is_digit(letter)) {
    return letter - '0';
  }
  const char lower = lower_case(letter);
  return lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : 16;
}

inline std::string_view first_word(std::string_view text) {
  std::size_t length = 0;
  while (length < text.size() && text[length] != ' ') {
    ++length;
  }
  return {text.data(), length};
}

inline std::string_view trim(std::string_view text) {
  while (!text.empty() && (text.front() == ' ' || text.front() == '\t')) {
    text.remove_prefix(1);
  }
  while (!text.empty() && (text.back() == ' ' || text.back() == '\t')) {
    text.remove_suffix(1);
  }
  return text;
}

std::string_view after_first_word(std::string_view text);

// Removes `prefix`, if `text` has it.
inline bool take_prefix(std::string_view& text, std::string_view prefix) {
  const bool has_it = begins_with(text, prefix);
  text.remove_prefix(has_it ? prefix.size() : 0);
  return has_it;
}

std::string_view leading_name(std::string_view text);
bool is_valid_name(std::string_view text);

// The length of the string or character literal that `text` starts with. 1 for anything else.
std::size_t quoted_length(std::string_view text);

enum class Parentheses { protect, ignore };

// The trimmed parts between separators that stand outside quotes. An empty text has none.
std::vector<std::string_view> split(std::string_view text, char separator = ',',
                                    Parentheses parentheses = Parentheses::protect);

}  // namespace byteyard::bass
