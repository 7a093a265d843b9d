#include "core/lang/bsimple/linker/assembly_names.h"

#include <algorithm>

#include "core/source/text.h"

namespace byteyard::bsimple {
namespace {

bool is_label_character(char letter) {
  return is_letter(letter) || is_digit(letter) || letter == '_' || letter == '@';
}

// The offset of the quote that closes the one at `begin`, or the line's size.
std::size_t closing_quote(std::string_view line, std::size_t begin) {
  std::size_t end = begin + 1;
  while (end < line.size() && line[end] != line[begin]) {
    end += line[end] == '\\' ? 2 : 1;
  }
  return std::min(end, line.size());
}

}  // namespace

AssemblyLine scan_line(std::string_view line) {
  AssemblyLine result;
  for (std::size_t begin = 0, end = 0; begin < line.size() && line[begin] != ';'; begin = end) {
    end = begin + 1;
    if (line[begin] == '"') {
      end = closing_quote(line, begin) + 1;
      if (result.words.size() == 1 && lower_case(result.words[0]) == "include") {
        result.included_path = line.substr(begin + 1, end - begin - 2);
      }
    } else if (line[begin] == '\'' && begin + 2 < line.size() && line[begin + 2] == '\'') {
      end = begin + 3;
    } else if (is_label_character(line[begin])) {
      while (end < line.size() && is_label_character(line[end])) {
        ++end;
      }
      const std::string_view word = line.substr(begin, end - begin);
      if (!result.words.empty() || !line.substr(end).starts_with(':')) {
        result.words.push_back(word);
      } else if (word[0] != '@') {
        result.label = word;
      }
    }
  }
  return result;
}

std::vector<std::string_view> split_lines(std::string_view text) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    lines.push_back(text.substr(0, text.find('\n')));
    text.remove_prefix(std::min(lines.back().size() + 1, text.size()));
  }
  return lines;
}

}  // namespace byteyard::bsimple
