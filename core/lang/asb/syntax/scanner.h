#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>

#include "core/source/diagnostics.h"

namespace byteyard::asb {

// Ends the statement that is being read.
struct SyntaxError {
  Span span;
  Message message;
};

// Reads a file piece by piece, as the parser asks: what a character means depends on where it is.
// Each function first passes over blanks and comments, and gives words in lower case.
class Scanner {
 public:
  Scanner(const SourceFile& file, ExpansionId inclusion)
      : file_(file), text_(file.text), inclusion_(inclusion) {}

  const SourceFile& file() const { return file_; }
  Origin origin(Span span) const { return {span, inclusion_}; }

  // Where the next piece starts, and the stretch from there to the end of the last one taken.
  std::size_t start();
  Span span_from(std::size_t begin) const { return file_.span(begin, std::max(begin, last_end_)); }

  // '\n' for anything that ends a statement, the end of the file too.
  char peek();
  bool is_at_end() { return start() == text_.size(); }
  bool take(std::string_view piece);
  void expect(std::string_view piece, std::string_view wanted);
  void expect_statement_end();
  void skip_separators();

  // Letters, digits, `_` and `.`. Empty if there is none.
  std::string word();
  std::string word_without_dots();
  std::string name(std::string_view wanted);
  // `name:`
  std::optional<std::string> label();
  // A command symbol, with or without a `\` before it.
  std::optional<char> symbol();
  std::string string(bool has_escapes = true);

  // Whether an unindented line starts here, and not with a brace.
  bool is_at_margin();
  bool is_at_definition();
  // A brace has been found open as far as here. Up to here, the margin ends whatever is open, so
  // that what stands below a missing brace is still read.
  void note_unclosed() { unclosed_until_ = std::max(unclosed_until_, position_); }
  bool must_close() { return is_at_end() || (start() < unclosed_until_ && is_at_margin()); }

  [[noreturn]] void fail_at_next(std::string_view wanted);
  // After a mistake: passes over the statement at `begin`, and any braces that it opens.
  void skip_statement(std::size_t begin);

 private:
  std::string take_while(bool (*belongs)(char));
  std::size_t comment_length() const;
  std::size_t closing_quote(std::size_t opening);
  bool pass_statement();
  void advance(std::size_t count) { last_end_ = position_ += count; }

  const SourceFile& file_;
  std::string_view text_;
  ExpansionId inclusion_;
  std::size_t position_ = 0;
  std::size_t last_end_ = 0;
  bool is_in_endless_comment_ = false;
  std::size_t unclosed_until_ = 0;
  std::size_t quotes_are_odd_until_ = 0;
};

bool is_name(std::string_view word);

}  // namespace byteyard::asb
