#include "core/lang/bsimple/syntax/token_reader.h"

#include <fmt/format.h>

#include <utility>

namespace byteyard::bsimple {

TokenReader::TokenReader(const SourceFile& file, const Inputs& inputs)
    : file_(file),
      lexer_(file),
      inputs_(inputs),
      current_(lexer_.next()),
      following_(lexer_.next()),
      last_end_(file.base) {}

Token TokenReader::take() {
  if (current_.is_cut && current_.kind == Token::Kind::number) {
    inputs_.advise(current_.span, fmt::format("{} does not fit in 24 bits and is cut to {}",
                                              current_.spelling, current_.number));
  }
  last_end_ = current_.span.end;
  return std::exchange(current_, std::exchange(following_, lexer_.next()));
}

bool TokenReader::accept(std::string_view spelling) {
  if (!current_.is(spelling)) {
    return false;
  }
  take();
  return true;
}

Token TokenReader::expect(std::string_view spelling) {
  if (!current_.is(spelling)) {
    fail_expecting(fmt::format("'{}'", spelling));
  }
  return take();
}

Token TokenReader::expect(Token::Kind kind, std::string_view description) {
  if (current_.kind != kind) {
    fail_expecting(description);
  }
  return take();
}

void TokenReader::expect_semicolon() {
  if (accept(";")) {
    return;
  }
  if (!current_.starts_line && !current_.is("}")) {
    fail_expecting("';'");
  }
  inputs_.error({last_end_, last_end_}, "expected ';'");
}

void TokenReader::fail_expecting(std::string_view description) const {
  constexpr std::size_t longest_quotation = 40;
  if (current_.kind == Token::Kind::invalid) {
    inputs_.error(current_.span, *current_.problem);
  } else if (at_end()) {
    inputs_.error({last_end_, last_end_},
                  fmt::format("expected {} before the end of the file", description));
  } else {
    inputs_.error(current_.span,
                  fmt::format("expected {}, found {}'{}'", description,
                              current_.kind == Token::Kind::keyword ? "the keyword " : "",
                              current_.spelling.substr(0, longest_quotation)));
  }
  throw SyntaxError();
}

bool TokenReader::lacks_braces() {
  if (!lacks_braces_) {
    Lexer whole(file_);
    int open = 0;
    for (Token token = whole.next(); token.kind != Token::Kind::end; token = whole.next()) {
      open += token.is("{") ? 1 : 0;
      open -= token.is("}") && open > 0 ? 1 : 0;
    }
    lacks_braces_ = open > 0;
  }
  return *lacks_braces_;
}

// Variables at the margin are globals if no statement follows them.
bool TokenReader::at_definition() {
  Lexer lexer = lexer_;
  Token token = current_;
  Token next = following_;
  const auto pass = [&] { token = std::exchange(next, lexer.next()); };
  while (token.is("var") && token.is_at_margin) {
    do {
      pass();
    } while (!token.is(";") && !token.starts_line && token.kind != Token::Kind::end);
    if (token.is(";")) {
      pass();
    }
  }
  bool is_found = token.kind == Token::Kind::end || token.is("import") || token.is("include") ||
                  token.is("incbin");
  if (token.kind == Token::Kind::name && next.is("(")) {
    pass();
    do {
      pass();
    } while (token.kind == Token::Kind::name || token.is(","));
    is_found = token.is(")") && next.is("{");
  }
  looked_to_ = is_found ? looked_to_ : token.span.begin;
  return is_found;
}

bool TokenReader::at_definition_after_unclosed() {
  const bool may_define = current_.kind == Token::Kind::keyword
                              ? current_.is_at_margin
                              : current_.starts_line && following_.is("(");
  return may_define && current_.span.begin >= looked_to_ && lacks_braces_.value_or(true) &&
         at_definition() && lacks_braces();
}

void TokenReader::skip_statement() {
  int depth = 0;
  while (!at_end() && !(depth == 0 && current_.is("}"))) {
    const Token token = take();
    depth += token.is("{") ? 1 : 0;
    depth -= token.is("}") ? 1 : 0;
    // An unclosed string has swallowed its statement's semicolon.
    const bool is_unclosed = token.kind == Token::Kind::invalid && token.spelling[0] == '"';
    const bool is_continued = current_.is("else") || current_.is("until");
    if ((depth == 0 && (token.is(";") || is_unclosed || (token.is("}") && !is_continued))) ||
        at_definition_after_unclosed()) {
      return;
    }
  }
}

}  // namespace byteyard::bsimple
