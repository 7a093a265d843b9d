#include "core/assistant/words.h"

#include "core/source/text.h"

namespace byteyard {
namespace {

constexpr int most_comment_lines = 6;

// Of the comment or the string that `text` starts with, or 0. A block comment needs its end.
std::size_t length_to_skip(std::string_view text, const Syntax& syntax,
                           std::size_t unclosed_tail = 0) {
  const auto up_to = [&](std::string_view end, std::size_t start) {
    const std::size_t found = text.find(end, start);
    return found == std::string_view::npos ? text.size() : found + end.size();
  };
  for (const auto& [open, close] : syntax.block_comments) {
    if (text.starts_with(open) && text.size() > unclosed_tail) {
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

// How much of the end of `text` lies after the last end of a block comment.
std::size_t unclosed_tail_of(std::string_view text, const Syntax& syntax) {
  std::size_t tail = text.size();
  for (const auto& [open, close] : syntax.block_comments) {
    if (const std::size_t last = text.rfind(close); last != std::string_view::npos) {
      tail = std::min(tail, text.size() - last);
    }
  }
  return tail;
}

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
  return text.substr(0, text.find_last_not_of(" \t\n") + 1);
}

// What follows the marks, if `text` starts with one.
std::optional<std::string_view> as_line_comment(std::string_view text, const Syntax& syntax) {
  for (const std::string& mark : syntax.line_comments) {
    if (text.starts_with(mark)) {
      return trimmed(text.substr(std::min(text.find_first_not_of(mark), text.size())));
    }
  }
  return std::nullopt;
}

std::optional<std::string_view> line_comment_in(std::string_view line, const Syntax& syntax) {
  for (std::size_t at = 0; at < line.size();) {
    const std::string_view rest = line.substr(at);
    if (const auto comment = as_line_comment(rest, syntax)) {
      return comment;
    }
    // The apostrophe of af' opens nothing.
    const bool opens_string =
        rest.front() == '\'' && (at == 0 || !(is_letter(line[at - 1]) || is_digit(line[at - 1])));
    const std::size_t close = opens_string ? rest.find('\'', 1) : std::string_view::npos;
    at += close != std::string_view::npos ? close + 1
                                          : std::max<std::size_t>(length_to_skip(rest, syntax), 1);
  }
  return std::nullopt;
}

}  // namespace

void visit_words(const SourceFile& file, const Syntax& syntax,
                 const std::function<void(const Word&)>& visitor) {
  const std::string_view text = file.text;
  const std::size_t unclosed_tail = unclosed_tail_of(text, syntax);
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
      begin += std::max<std::size_t>(length_to_skip(text.substr(begin), syntax, unclosed_tail), 1);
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
  std::string comment(line_comment_in(text_of(own), syntax).value_or(""));
  if (!comment.empty()) {
    return comment;
  }
  for (int line = own - 1; line > 0 && own - line <= most_comment_lines; --line) {
    const std::optional<std::string_view> above = as_line_comment(text_of(line), syntax);
    if (!above) {
      break;
    }
    comment.insert(0, std::string(*above) + (comment.empty() ? "" : " "));
  }
  return comment;
}

}  // namespace byteyard
