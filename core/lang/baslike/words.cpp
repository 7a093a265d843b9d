#include "core/lang/baslike/words.h"

#include <algorithm>

#include "core/source/text.h"

namespace byteyard::baslike {
namespace {

constexpr std::size_t npos = std::string::npos;

bool is_opener(char letter) {
  return letter == '(' || letter == '"';
}

bool ends_word(char letter) {
  return letter == ' ' || letter == '\t' || letter == '\n' || letter == '\f' || is_opener(letter);
}

char closer_of(char opener) {
  return opener == '(' ? ')' : '"';
}

bool is_all_closed(std::string_view text) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    at = is_opener(text[at]) ? text.find(closer_of(text[at]), at + 1) : at;
    if (at == npos) {
      return false;
    }
  }
  return true;
}

// Finds where comments and texts end. Either may run over several lines, but then a missing quote
// turns all that follows inside out. So in a source that has one, a text keeps to its line.
class Closers {
 public:
  explicit Closers(std::string_view text)
      : text_(text), last_bracket_(text.rfind(')')), is_sound_(is_all_closed(text)) {}

  // The closing sign, or else the end of the line.
  std::size_t find(std::size_t opening) const {
    const bool is_comment = text_[opening] == '(';
    const bool may_span =
        is_sound_ || (is_comment && last_bracket_ != npos && last_bracket_ > opening);
    const char closer = closer_of(text_[opening]);
    const std::size_t end = may_span ? text_.find(closer, opening + 1)
                                     : text_.find_first_of(std::string{closer, '\n'}, opening + 1);
    return std::min(end, text_.size());
  }

 private:
  std::string_view text_;
  std::size_t last_bracket_;
  bool is_sound_;
};

}  // namespace

std::vector<Word> split_words(const SourceFile& file, Diagnostics& diagnostics) {
  constexpr std::size_t most_words = 4'000'000;
  const std::string& text = file.text;
  const Closers closers(text);
  std::vector<Word> words;
  std::size_t begin = 0;
  while ((begin = text.find_first_not_of(" \t\n\f", begin)) != npos) {
    if (words.size() == most_words) {
      diagnostics.error({file.span(begin, begin + 1)}, "a program has at most 4 million words");
      return {};
    }
    const bool is_comment = text[begin] == '(';
    if (!is_opener(text[begin])) {
      std::size_t end = begin + 1;
      while (end < text.size() && !ends_word(text[end])) {
        ++end;
      }
      words.push_back({text.substr(begin, end - begin), file.span(begin, end), false});
      begin = end;
      continue;
    }
    const std::size_t close = closers.find(begin);
    const bool is_closed = text[close] == closer_of(text[begin]);
    if (!is_closed) {
      diagnostics.error({file.span(begin, begin + 1)}, is_comment
                                                           ? "this comment has no closing ')'"
                                                           : "this text has no closing '\"'");
    }
    const std::size_t end = is_closed ? close + 1 : close;
    if (!is_comment) {
      std::string content = text.substr(begin + 1, close - begin - 1);
      std::replace(content.begin(), content.end(), '\n', ' ');
      words.push_back({std::move(content), file.span(begin, end), true});
    }
    begin = end;
  }
  return words;
}

std::optional<char32_t> false_space_in(const Word& word) {
  for (std::string_view rest = word.text; !word.is_quoted && !rest.empty();) {
    const auto [code, length] = (rest.front() & 0x80) != 0 ? first_character(rest) : Character{};
    if (is_false_space(code)) {
      return code;
    }
    rest.remove_prefix(length);
  }
  return std::nullopt;
}

}  // namespace byteyard::baslike
