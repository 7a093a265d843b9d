#include "core/assistant/words.h"

#include "core/source/text.h"

namespace byteyard {
namespace {

constexpr int most_comment_lines = 6;

// Of the comment or the string that `text` starts with, or 0.
std::size_t length_to_skip(std::string_view text, const Syntax& syntax) {
  const auto up_to = [&](std::string_view end, std::size_t start) {
    const std::size_t found = text.find(end, start);
    return found == std::string_view::npos ? text.size() : found + end.size();
  };
  for (const auto& [open, close] : syntax.block_comments) {
    if (text.starts_with(open)) {
      return up_to(close, open.size());
    }
  }
  for (const std::string& mark : syntax.line_comments) {
    if (text.starts_with(mark)) {
      return up_to("\n", 0);
    }
  }
  if (text.size() > 2 && text[0] == '\'' && text[2] == '\'' && text[1] != '\'') {
    return 3;
  }
  if (text[0] != '"') {
    return 0;
  }
  std::size_t length = 1;
  while (length < text.size() && text[length] != '"' && text[length] != '\n') {
    length += text[length] == '\\' ? 2 : 1;
  }
  return length + 1;
}

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
  return text.substr(0, text.find_last_not_of(" \t\n") + 1);
}

}  // namespace

void visit_words(const SourceFile& file, const Syntax& syntax,
                 const std::function<void(const Word&)>& visitor) {
  const std::string_view text = file.text;
  const auto is_in_name = [&](char letter) {
    return is_letter(letter) || is_digit(letter) || letter == '_' ||
           syntax.name_signs.find(letter) != std::string::npos;
  };
  for (std::size_t begin = 0; begin < text.size();) {
    std::size_t end = begin;
    while (end < text.size() && is_in_name(text[end])) {
      ++end;
    }
    if (end > begin) {
      visitor({text.substr(begin, end - begin), file.span(begin, end)});
      begin = end;
    } else {
      begin += std::max<std::size_t>(length_to_skip(text.substr(begin), syntax), 1);
    }
  }
}

std::optional<Word> word_at(const SourceFile& file, const Syntax& syntax, std::uint32_t offset) {
  std::optional<Word> found;
  visit_words(file, syntax,
              [&](const Word& word) { found = word.span.holds(offset) ? word : found; });
  return found;
}

std::string comment_on(const SourceFile& file, const Syntax& syntax, std::uint32_t offset) {
  const auto text_of = [&](int line) {
    const Span span = file.span_of_line(line);
    return trimmed(
        std::string_view(file.text).substr(span.begin - file.base, span.end - span.begin));
  };
  const int own = file.line_of(offset);
  for (const std::string& mark : syntax.line_comments) {
    std::string comment;
    for (int line = own - 1;
         line > 0 && own - line <= most_comment_lines && text_of(line).starts_with(mark); --line) {
      comment.insert(0, std::string(trimmed(text_of(line).substr(mark.size()))) +
                            (comment.empty() ? "" : " "));
    }
    const std::size_t start = text_of(own).rfind(mark);
    if (start != std::string_view::npos &&
        text_of(own).find('"', start) == std::string_view::npos) {
      comment = trimmed(text_of(own).substr(start + mark.size()));
    }
    if (!comment.empty()) {
      return comment;
    }
  }
  return {};
}

}  // namespace byteyard
