#include "core/lang/asb/syntax/scanner.h"

#include <fmt/format.h>

#include "core/source/text.h"

namespace byteyard::asb {
namespace {

constexpr std::size_t npos = std::string_view::npos;

bool is_plain_word_letter(char letter) {
  return is_letter(letter) || is_digit(letter) || letter == '_';
}

bool is_word_letter(char letter) {
  return is_plain_word_letter(letter) || letter == '.';
}

bool is_symbol(char letter) {
  return std::string_view("!$%&()*+,/<=>?@[]^`{|}~").find(letter) != npos;
}

char unescaped(char letter) {
  switch (letter) {
    case 'n': return '\n';
    case 'r': return '\r';
    case 't': return '\t';
    default: return letter;
  }
}

}  // namespace

bool is_name(std::string_view word) {
  return !word.empty() && (is_letter(word.front()) || word.front() == '_');
}

// 0 if no comment starts here. One that never closes is no comment, and its `/*` is reported.
std::size_t Scanner::comment_length() const {
  const std::string_view rest = text_.substr(position_);
  if (rest.starts_with('#') || rest.starts_with("//")) {
    return std::min(rest.find('\n'), rest.size());
  }
  const std::size_t close = rest.starts_with("/*") ? rest.find("*/", 2) : npos;
  return close == npos ? 0 : close + 2;
}

std::size_t Scanner::start() {
  while (position_ < text_.size()) {
    const char letter = text_[position_];
    if (letter == ' ' || letter == '\t' || letter == '\r') {
      ++position_;
      continue;
    }
    const std::size_t length = letter == '#' || letter == '/' ? comment_length() : 0;
    // A comment of several lines stays, as the end of a statement.
    if (length == 0 || text_.substr(position_, length).find('\n') != npos) {
      break;
    }
    position_ += length;
  }
  return position_;
}

char Scanner::peek() {
  if (is_at_end() || text_[position_] == ';') {
    return '\n';
  }
  if (text_[position_] != '/' || !text_.substr(position_).starts_with("/*")) {
    return text_[position_];
  }
  if (comment_length() == 0) {
    const Span opening = file_.span(position_, position_ + 2);
    position_ = text_.size();
    is_in_endless_comment_ = true;
    throw SyntaxError{opening, "this comment has no closing */"};
  }
  return '\n';
}

bool Scanner::take(std::string_view piece) {
  if (peek() != piece.front() || !text_.substr(position_).starts_with(piece)) {
    return false;
  }
  advance(piece.size());
  return true;
}

void Scanner::expect(std::string_view piece, std::string_view wanted) {
  if (!take(piece)) {
    fail_at_next(wanted);
  }
}

void Scanner::expect_statement_end() {
  if (peek() != '\n') {
    fail_at_next("the end of the statement");
  }
}

void Scanner::skip_separators() {
  while (peek() == '\n' && !is_at_end()) {
    position_ += std::max<std::size_t>(1, comment_length());
  }
}

std::string Scanner::take_while(bool (*belongs)(char)) {
  const std::size_t begin = start();
  std::size_t end = begin;
  while (end < text_.size() && belongs(text_[end])) {
    ++end;
  }
  if (end > begin) {
    advance(end - begin);
  }
  return lower_case(text_.substr(begin, end - begin));
}

std::string Scanner::word() {
  return take_while(is_word_letter);
}

std::string Scanner::word_without_dots() {
  return take_while(is_plain_word_letter);
}

std::string Scanner::name(std::string_view wanted) {
  if (!is_name(text_.substr(start(), 1))) {
    fail_at_next(wanted);
  }
  return word();
}

std::optional<std::string> Scanner::label() {
  const std::size_t begin = start();
  std::string text = word();
  if (!text.empty() && text_.substr(position_).starts_with(':')) {
    advance(1);
    return text;
  }
  position_ = begin;
  return std::nullopt;
}

std::optional<char> Scanner::symbol() {
  const std::size_t escape = peek() == '\\' ? 1 : 0;
  if (peek() == '\n' || position_ + escape == text_.size() ||
      !is_symbol(text_[position_ + escape])) {
    return std::nullopt;
  }
  advance(escape + 1);
  return text_[position_ - 1];
}

// A string may run over several lines, but only if its statement ends with it. Otherwise the quote
// that was found belongs to another string. For one that is not closed, gives the end of its line.
std::size_t Scanner::closing_quote(std::size_t opening) {
  std::size_t line_end = npos;
  std::size_t end = opening + 1;
  for (; end < text_.size() && text_[end] != '"'; end += text_[end] == '\\' ? 2 : 1) {
    if (text_[end] == '\n' && line_end == npos) {
      line_end = end;
      if (opening < quotes_are_odd_until_) {
        return line_end;
      }
    }
  }
  if (end < text_.size() && line_end != npos) {
    Scanner after = *this;
    after.position_ = end + 1;
    if (after.is_at_end() || text_.substr(after.position_, 1).find_first_of("\n;/") == 0) {
      return end;
    }
  }
  quotes_are_odd_until_ = std::max(quotes_are_odd_until_, end);
  return std::min({end, line_end, text_.size()});
}

std::string Scanner::string(bool has_escapes) {
  const std::size_t begin = start();
  expect("\"", "a string in double quotes");
  const std::size_t end = closing_quote(begin);
  if (!text_.substr(end).starts_with('"')) {
    position_ = end;
    throw SyntaxError{file_.span(begin, begin + 1), "this string has no closing quote"};
  }
  std::string text;
  while (position_ < end) {
    const bool is_escaped = has_escapes && text_[position_] == '\\';
    position_ += is_escaped ? 1 : 0;
    const auto [code, length] = first_character(text_.substr(position_));
    append_utf8(text, is_escaped && code < 0x80 ? unescaped(static_cast<char>(code)) : code);
    position_ += length;
  }
  advance(1);
  return text;
}

bool Scanner::is_at_margin() {
  return !is_at_end() && position_ > 0 && text_[position_ - 1] == '\n' &&
         std::string_view("{}\n").find(text_[position_]) == npos;
}

bool Scanner::is_at_definition() {
  if (is_at_end() || text_[position_] != '.') {
    return false;
  }
  const std::string keyword = Scanner(*this).word();
  return keyword == ".define" || keyword == ".def";
}

void Scanner::fail_at_next(std::string_view wanted) {
  const std::size_t begin = start();
  if (peek() == '\n') {
    throw SyntaxError{file_.span(begin, begin),
                      fmt::format("expected {}, but the statement ends", wanted)};
  }
  std::string found = fmt::format("'{}'", word());
  Subject subject;
  if (position_ == begin) {
    const auto [code, length] = first_character(text_.substr(begin));
    subject = stray_character(code);
    found = subject.text;
    advance(length);
  }
  throw SyntaxError{span_from(begin),
                    {fmt::format("expected {}, but found {}", wanted, found), subject}};
}

// False if it stops with a brace still open.
bool Scanner::pass_statement() {
  int depth = 0;
  while (!is_at_end() && (depth > 0 || peek() != '\n')) {
    const char letter = peek();
    if (letter == '\n') {
      skip_separators();
      if (must_close() || is_at_definition()) {
        break;
      }
    } else if (letter == '"') {
      const std::size_t end = closing_quote(position_);
      position_ = text_.substr(end).starts_with('"') ? end + 1 : end;
    } else if (symbol()) {
      depth += letter == '{' ? 1 : letter == '}' ? -1 : 0;
    } else {
      advance(1);
    }
  }
  return depth <= 0;
}

void Scanner::skip_statement(std::size_t begin) {
  if (is_in_endless_comment_) {
    return;
  }
  position_ = begin;
  try {
    if (!pass_statement() && position_ > unclosed_until_) {
      note_unclosed();
      position_ = begin;
      pass_statement();
    }
  } catch (const SyntaxError&) {
    position_ = text_.size();
  }
}

}  // namespace byteyard::asb
