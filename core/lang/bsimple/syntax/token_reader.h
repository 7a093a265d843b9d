#pragma once

#include <optional>
#include <string_view>

#include "core/lang/bsimple/syntax/lexer.h"

namespace byteyard::bsimple {

// Thrown once the error is reported. The parser resumes at the next statement or definition.
struct SyntaxError {};

// The tokens of one file, with one of look-ahead.
class TokenReader {
 public:
  TokenReader(const SourceFile& file, const Inputs& inputs);

  const Token& current() const { return current_; }
  const Token& following() const { return following_; }
  bool at_end() const { return current_.kind == Token::Kind::end; }
  // From `first` to the end of the last token taken.
  Span span_from(Span first) const { return {first.begin, last_end_}; }

  Token take();
  bool accept(std::string_view spelling);
  Token expect(std::string_view spelling);
  Token expect(Token::Kind kind, std::string_view description);
  // One that is missing at the end of a line is reported, and then taken as read.
  void expect_semicolon();
  [[noreturn]] void fail_expecting(std::string_view description) const;

  // In a file with too few closing braces: whether a definition starts here, and so ends what is
  // open.
  bool at_definition_after_unclosed();

  // To just after the next `;` or block, or just before the `}` of the block that it is in.
  void skip_statement();

 private:
  bool lacks_braces();
  bool at_definition();

  const SourceFile& file_;
  Lexer lexer_;
  const Inputs& inputs_;
  Token current_;
  Token following_;
  std::uint32_t last_end_;
  std::optional<bool> lacks_braces_;
  std::uint32_t looked_to_ = 0;  // No definition starts before this.
};

}  // namespace byteyard::bsimple
