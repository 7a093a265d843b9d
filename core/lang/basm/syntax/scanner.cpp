#include "core/lang/basm/syntax/scanner.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/lang/basm/failure.h"

namespace byteyard::basm {

Scanner::Scanner(Excerpt excerpt)
    : text_(excerpt.text),
      content_(std::string_view(excerpt.text->content()).substr(0, excerpt.end)),
      position_(excerpt.begin),
      taken_end_(excerpt.begin) {
  skip_blanks();
}

std::string_view Scanner::word() const {
  // `@` before a digit starts an octal number.
  const bool is_private = peek() == '@' && is_word_letter(peek(1)) && !is_digit(peek(1));
  if (!is_private && (!is_word_letter(peek()) || is_digit(peek()))) {
    return {};
  }
  const char* const first = content_.data() + position_;
  const char* const limit = content_.data() + content_.size();
  const char* end = first + 1;
  while (end != limit && is_word_letter(*end)) {
    ++end;
  }
  return {first, static_cast<std::size_t>(end - first)};
}

std::size_t Scanner::string_length() const {
  const std::string_view text = rest();
  for (std::size_t index = 1; index < text.size() && text[index] != '\n'; ++index) {
    if (text[index] == text.front()) {
      return index + 1;
    }
    if (text[index] == '\\' && peek(index + 1) != '\n') {
      ++index;
    }
  }
  return 0;
}

void Scanner::take(std::size_t count) {
  position_ = std::min(position_ + count, content_.size());
  taken_end_ = position_;
  skip_blanks();
}

bool Scanner::accept(std::string_view sign) {
  if (!rest().starts_with(sign)) {
    return false;
  }
  take(sign.size());
  return true;
}

bool Scanner::accept_word(std::string_view lower) {
  const std::string_view found = word();
  if (found.size() != lower.size() || lower_case(found) != lower) {
    return false;
  }
  take(found.size());
  return true;
}

void Scanner::expect(char letter) {
  if (!accept(letter)) {
    fail_expecting(fmt::format("'{}'", letter));
  }
}

void Scanner::skip_line_ends() {
  while (peek() == '\n') {
    ++position_;
    skip_blanks();
  }
}

void Scanner::skip_to_line_end() {
  while (!at_end() && peek() != '\n') {
    skip_token();
  }
}

void Scanner::skip_token() {
  std::size_t length = word().size();
  if (peek() == '"' || peek() == '\'') {
    length = string_length();
  } else if (length == 2 && peek(2) == '\'' && lower_case(word()) == "af") {
    ++length;
  }
  take(std::max<std::size_t>(length, 1));
}

void Scanner::return_to(Mark mark) {
  position_ = mark.position;
  taken_end_ = mark.taken_end;
}

Excerpt Scanner::excerpt_from(Mark start) const {
  return {text_, static_cast<std::uint32_t>(start.position),
          static_cast<std::uint32_t>(std::max(start.position, taken_end_))};
}

Span Scanner::span_here() const {
  if (at_end() || peek() == '\n') {
    return text_->span(taken_end_, taken_end_);
  }
  return text_->span(position_,
                     position_ + std::max(word().size(), first_character(rest()).length));
}

void Scanner::fail_expecting(std::string_view wanted) const {
  if (rest().starts_with("/*")) {
    throw Failure("this comment has no closing '*/'", text_->span(position_, position_ + 2));
  }
  if (at_end() || peek() == '\n') {
    throw Failure(fmt::format("expected {} before the end of the line", wanted), span_here());
  }
  const char32_t code = first_character(rest()).code;
  if (code > '~' || code < ' ') {
    throw Failure({"unexpected " + describe_character(code), stray_character(code)}, span_here());
  }
  const std::string found = word().empty() ? describe_character(code) : fmt::format("'{}'", word());
  throw Failure(fmt::format("expected {}, not {}", wanted, found), span_here());
}

void Scanner::skip_blanks() {
  while (true) {
    const char letter = peek();
    if (letter == ' ' || letter == '\t' || letter == '\f') {
      ++position_;
    } else if (letter == ';' || (letter == '/' && peek(1) == '/')) {
      position_ = std::min(content_.find('\n', position_), content_.size());
    } else if (letter == '/' && peek(1) == '*') {
      const std::size_t close = content_.find("*/", position_ + 2);
      if (close == std::string_view::npos) {
        return;
      }
      position_ = close + 2;
    } else if (letter == '\\') {
      // A backslash that ends a line joins the next one to it.
      const std::size_t next = content_.find_first_not_of(" \t", position_ + 1);
      if (next == std::string_view::npos || content_[next] != '\n') {
        return;
      }
      position_ = next + 1;
    } else {
      return;
    }
  }
}

}  // namespace byteyard::basm
