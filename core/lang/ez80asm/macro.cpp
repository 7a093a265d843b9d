#include "core/lang/ez80asm/macro.h"

#include <algorithm>

#include "core/source/text.h"

namespace byteyard::ez80asm {

std::string Macro::expand(std::string_view line, const std::vector<Piece>& arguments) const {
  const auto is_in_word = [](char letter) {
    return is_letter(letter) || is_digit(letter) || letter == '_';
  };
  std::string result;
  while (!line.empty() && line.front() != ';') {
    const auto word_end = std::find_if_not(line.begin(), line.end(), is_in_word);
    const auto length = std::max(
        {static_cast<std::size_t>(word_end - line.begin()), quoted_length(line), std::size_t{1}});
    const std::string_view token = line.substr(0, length);
    const auto parameter = std::find(parameters.begin(), parameters.end(), token);
    result +=
        parameter != parameters.end() ? arguments[parameter - parameters.begin()].text : token;
    line.remove_prefix(length);
  }
  return result.append(line);
}

}  // namespace byteyard::ez80asm
