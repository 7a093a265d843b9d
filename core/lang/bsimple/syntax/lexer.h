#pragma once

#include <array>
#include <memory>
#include <string>
#include <string_view>

#include "core/lang/bsimple/inputs.h"
#include "core/lang/bsimple/syntax/tree.h"

namespace byteyard::bsimple {

// `else`, `break` and `continue` are not reserved, since older programs may use them as names.
inline constexpr auto keywords =
    std::to_array<std::string_view>({"import", "include", "incbin", "var", "if", "while", "for",
                                     "repeat", "until", "label", "goto", "return"});

struct Token {
  enum class Kind { name, keyword, number, text, sign, invalid, end };

  Kind kind = Kind::end;
  Span span;
  std::string_view spelling;
  Word number = 0;
  bool is_cut = false;  // The number is wider than a word.
  bool starts_line = false;
  bool is_at_margin = false;
  std::shared_ptr<const Message> problem;  // Why it is invalid. Tokens are copied often.

  bool is(std::string_view other) const { return spelling == other; }
};

class Lexer {
 public:
  explicit Lexer(const SourceFile& file) : file_(file), text_(file.text) {}

  Token next();

 private:
  char peek(std::size_t ahead = 0) const;
  bool skip_space();
  void read_word(Token& token);
  void read_number(Token& token);
  void read_character(Token& token);
  void read_text(Token& token);
  void read_sign(Token& token);

  const SourceFile& file_;
  std::string_view text_;
  std::size_t position_ = 0;
};

// The bytes that a string literal stands for. It reports unknown escapes.
std::string decode_literal(const Token& token, const Inputs& inputs);

}  // namespace byteyard::bsimple
