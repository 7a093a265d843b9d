#include "core/lang/bsimple/syntax/lexer.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/source/text.h"

namespace byteyard::bsimple {
namespace {

constexpr auto double_signs = std::to_array<std::string_view>({"->", "==", "!=", "<=", ">="});
constexpr std::string_view single_signs = "+-*/%&|~<>=(){}[],;";

bool is_word_character(char letter) {
  return is_letter(letter) || is_digit(letter) || letter == '_';
}

void reject(Token& token, Message problem) {
  token.kind = Token::Kind::invalid;
  token.problem = std::make_shared<Message>(std::move(problem));
}

// Why an operator of C is not here, if `rest` starts with one that has two characters.
std::string_view missing_operator(std::string_view rest) {
  if (rest.starts_with("<<") || rest.starts_with(">>")) {
    return "BSimple has no shifts; multiply or divide by a power of two";
  }
  if (rest.starts_with("||")) {
    return "BSimple has no '||'; join comparisons as in (a < b) | (c < d)";
  }
  if (rest.starts_with("//")) {
    return "a comment starts with '#'";
  }
  return {};
}

}  // namespace

char Lexer::peek(std::size_t ahead) const {
  return position_ + ahead < text_.size() ? text_[position_ + ahead] : '\n';
}

// True if it passed the end of a line.
bool Lexer::skip_space() {
  bool has_new_line = false;
  while (position_ < text_.size()) {
    if (peek() == '#') {
      position_ = std::min(text_.find('\n', position_), text_.size());
    } else if (peek() == ' ' || (peek() >= '\t' && peek() <= '\r')) {
      has_new_line = has_new_line || peek() == '\n';
      ++position_;
    } else {
      break;
    }
  }
  return has_new_line;
}

Token Lexer::next() {
  Token token;
  token.starts_line = skip_space();
  const std::size_t begin = position_;
  token.is_at_margin = token.starts_line && text_[begin - 1] == '\n';
  if (position_ == text_.size()) {
    token.kind = Token::Kind::end;
  } else if (is_digit(peek()) || peek() == '$') {
    read_number(token);
  } else if (is_word_character(peek())) {
    read_word(token);
  } else if (peek() == '\'') {
    read_character(token);
  } else if (peek() == '"') {
    read_text(token);
  } else {
    read_sign(token);
  }
  token.span = file_.span(begin, position_);
  token.spelling = text_.substr(begin, position_ - begin);
  return token;
}

void Lexer::read_word(Token& token) {
  const std::size_t begin = position_;
  while (is_word_character(peek())) {
    ++position_;
  }
  const std::string_view word = text_.substr(begin, position_ - begin);
  const bool is_keyword = std::find(keywords.begin(), keywords.end(), word) != keywords.end();
  token.kind = is_keyword ? Token::Kind::keyword : Token::Kind::name;
}

void Lexer::read_number(Token& token) {
  constexpr int word_mask = 0xFFFFFF;
  const bool is_hexadecimal = peek() == '$';
  const std::string_view digits = is_hexadecimal ? "0123456789abcdef" : "0123456789";
  position_ += is_hexadecimal ? 1 : 0;
  bool is_valid = is_word_character(peek());
  for (; is_word_character(peek()); ++position_) {
    const std::size_t digit = digits.find(lower_case(peek()));
    is_valid = is_valid && digit != std::string_view::npos;
    if (is_valid) {
      const auto whole = static_cast<int>((token.number & word_mask) * digits.size() + digit);
      token.is_cut = token.is_cut || whole > word_mask;
      token.number = wrap(whole);
    }
  }
  token.kind = Token::Kind::number;
  if (!is_valid) {
    reject(token, "this is not a number; write decimal as 255 and hexadecimal as $FF");
  }
}

void Lexer::read_character(Token& token) {
  if (peek(1) != '\n' && peek(2) == '\'') {
    token.kind = Token::Kind::number;
    token.number = static_cast<unsigned char>(peek(1));
    position_ += 3;
    return;
  }
  const std::size_t end = text_.find_first_of("'\n", position_ + 1);
  position_ = end != std::string_view::npos && text_[end] == '\'' ? end + 1 : position_ + 1;
  reject(token, "single quotes hold exactly one byte, with no escapes; write 10 for '\\n'");
}

void Lexer::read_text(Token& token) {
  for (++position_; peek() != '"'; ++position_) {
    if (peek() == '\n') {
      reject(token, "this string has no closing quote on its line");
      return;
    }
    if (peek() == '\\' && peek(1) != '\n') {
      ++position_;
    }
  }
  ++position_;
  token.kind = Token::Kind::text;
}

void Lexer::read_sign(Token& token) {
  const std::string_view rest = text_.substr(position_);
  token.kind = Token::Kind::sign;
  if (const std::string_view problem = missing_operator(rest); !problem.empty()) {
    reject(token, problem);
    position_ += 2;
  } else if (std::count(double_signs.begin(), double_signs.end(), rest.substr(0, 2)) > 0) {
    position_ += 2;
  } else if (single_signs.find(peek()) != std::string_view::npos) {
    ++position_;
  } else {
    const Character character = first_character(rest);
    position_ += character.length;
    if (character.code == '!') {
      reject(token, "BSimple has no '!'; compare with 0");
    } else if (character.code == '^') {
      reject(token, "BSimple writes exclusive or as '~'");
    } else {
      reject(token,
             {"unexpected " + describe_character(character.code), stray_character(character.code)});
    }
  }
}

std::string decode_literal(const Token& token, const Inputs& inputs) {
  constexpr std::string_view escapes = R"(abefnrtv\'"?)";
  constexpr std::string_view meanings = "\a\b\x1b\f\n\r\t\v\\'\"?";
  std::string bytes;
  for (std::uint32_t index = 1; index + 1 < token.spelling.size(); ++index) {
    if (token.spelling[index] != '\\') {
      bytes += token.spelling[index];
      continue;
    }
    const std::size_t escape = escapes.find(token.spelling[++index]);
    if (escape == std::string_view::npos) {
      inputs.error({token.span.begin + index - 1, token.span.begin + index + 1},
                   R"(unknown escape; there are \a \b \e \f \n \r \t \v \\ \' \" and \?)");
    } else {
      bytes += meanings[escape];
    }
  }
  return bytes;
}

}  // namespace byteyard::bsimple
