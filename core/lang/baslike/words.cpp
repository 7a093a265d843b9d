#include "core/lang/baslike/words.h"

#include <algorithm>

namespace byteyard::baslike {

std::vector<Word> split_words(const SourceFile& file, Diagnostics& diagnostics) {
  constexpr std::size_t most_words = 4'000'000;
  const std::string& text = file.text;
  std::vector<Word> words;
  std::size_t begin = 0;
  while ((begin = text.find_first_not_of(" \t\n\f", begin)) != std::string::npos) {
    if (words.size() == most_words) {
      diagnostics.error({file.span(begin, begin + 1)}, "a program has at most 4 million words");
      return {};
    }
    const bool is_comment = text[begin] == '(';
    if (!is_comment && text[begin] != '"') {
      const std::size_t end = std::min(text.find_first_of(" \t\n\f(\"", begin), text.size());
      words.push_back({text.substr(begin, end - begin), file.span(begin, end), false});
      begin = end;
      continue;
    }
    const std::size_t close = text.find(is_comment ? ')' : '"', begin + 1);
    if (close == std::string::npos) {
      diagnostics.error({file.span(begin, begin + 1)}, is_comment
                                                           ? "this comment has no closing ')'"
                                                           : "this text has no closing '\"'");
      return {};
    }
    if (!is_comment) {
      std::string content = text.substr(begin + 1, close - begin - 1);
      std::replace(content.begin(), content.end(), '\n', ' ');
      words.push_back({std::move(content), file.span(begin, close + 1), true});
    }
    begin = close + 1;
  }
  return words;
}

}  // namespace byteyard::baslike
