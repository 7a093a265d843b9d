#pragma once

#include <string>
#include <string_view>

#include "core/lang/basm/syntax/text.h"
#include "core/source/text.h"

namespace byteyard::basm {

constexpr bool is_word_letter(char letter) {
  return is_letter(letter) || is_digit(letter) || letter == '_' || letter == '.';
}

// A place in a text. Basm has no token stream, because `%`, `&`, `:` and `'` each mean what their
// place makes them. Every call that takes something also skips the blanks and comments after it.
class Scanner {
 public:
  explicit Scanner(Excerpt excerpt);

  // 0 past the end.
  char peek(std::size_t ahead = 0) const {
    return position_ + ahead < content_.size() ? content_[position_ + ahead] : '\0';
  }
  std::string_view rest() const { return content_.substr(position_); }
  bool at_end() const { return position_ == content_.size(); }
  bool at_statement_end() const { return at_end() || peek() == '\n' || peek() == ':'; }

  // The word that starts here, or nothing. It is not taken.
  std::string_view word() const;
  // The length of the string that starts here, with its quotes. 0 if its line ends first.
  std::size_t string_length() const;

  void take(std::size_t count);
  bool accept(char letter) {
    if (peek() != letter) {
      return false;
    }
    take(1);
    return true;
  }
  bool accept(std::string_view sign);
  // In any case.
  bool accept_word(std::string_view lower);
  void expect(char letter);
  void skip_line_ends();
  void skip_to_line_end();
  // Passes one word, string or sign.
  void skip_token();

  // Whether nothing was skipped since the last thing taken.
  bool is_attached() const { return position_ == taken_end_; }

  struct Mark {
    std::size_t position;
    std::size_t taken_end;
  };
  Mark mark() const { return {position_, taken_end_}; }
  void return_to(Mark mark);

  // From `start` to the end of the last thing taken.
  Excerpt excerpt_from(Mark start) const;
  Span span_from(Mark start) const { return excerpt_from(start).span(); }
  // The word or character that starts here.
  Span span_here() const;

  // Throws a Failure: "expected ..., not ...".
  [[noreturn]] void fail_expecting(std::string_view wanted) const;

 private:
  void skip_blanks();

  const Text* text_;
  std::string_view content_;
  std::size_t position_;
  std::size_t taken_end_;
};

}  // namespace byteyard::basm
