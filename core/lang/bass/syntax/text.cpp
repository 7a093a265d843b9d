#include "core/lang/bass/syntax/text.h"

#include <algorithm>

namespace byteyard::bass {

std::string_view after_first_word(std::string_view text) {
  return trim(text.substr(first_word(text).size()));
}

std::string_view leading_name(std::string_view text) {
  return text.substr(0, std::find_if_not(text.begin(), text.end(), is_name_letter) - text.begin());
}

bool is_valid_name(std::string_view text) {
  return !text.empty() && !is_digit(text[0]) && text[0] != '.' &&
         leading_name(text).size() == text.size();
}

std::size_t quoted_length(std::string_view text) {
  if (text[0] == '\'') {
    // A lone ' separates digits, or ends the Z80's af'.
    if (text.size() > 3 && text[1] == '\\' && text[3] == '\'') {
      return 4;
    }
    return text.size() > 2 && text[2] == '\'' ? 3 : 1;
  }
  if (text[0] != '"') {
    return 1;
  }
  // Where no other quote closes it, the string ends in a backslash: v14 has no \" escape.
  std::size_t fallback = 1;
  for (std::size_t index = 1; index < text.size(); ++index) {
    if (text[index] == '"') {
      return index + 1;
    }
    if (text[index] == '\\' && ++index < text.size() && text[index] == '"') {
      fallback = index + 1;
    }
  }
  return fallback;
}

std::vector<std::string_view> split(std::string_view text, char separator,
                                    Parentheses parentheses) {
  std::vector<std::string_view> parts;
  if (trim(text).empty()) {
    return parts;
  }
  int depth = 0;
  std::size_t begin = 0;
  for (std::size_t index = 0; index < text.size(); index += quoted_length(text.substr(index))) {
    const char letter = text[index];
    if (letter == separator && depth <= 0) {
      parts.push_back(trim(text.substr(begin, index - begin)));
      begin = index + 1;
    } else if (parentheses == Parentheses::protect) {
      depth += static_cast<int>(letter == '(') - static_cast<int>(letter == ')');
    }
  }
  parts.push_back(trim(text.substr(begin)));
  return parts;
}

}  // namespace byteyard::bass
