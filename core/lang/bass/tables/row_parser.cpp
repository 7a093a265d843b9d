#include "core/lang/bass/tables/row_parser.h"

#include <fmt/format.h>

#include "core/lang/bass/failure.h"
#include "core/lang/bass/syntax/text.h"

namespace byteyard::bass {
namespace {

constexpr std::size_t letter_count = 26;
constexpr std::size_t most_fields = 2 * letter_count;
constexpr int widest_field = 64;
constexpr std::size_t most_tokens = 1024;

class TokenParser {
 public:
  TokenParser(std::string_view text, std::vector<Field>& fields)
      : text_(text), rest_(text), fields_(fields) {}

  Token parse() {
    const char sign = rest_[0];
    rest_.remove_prefix(1);
    switch (sign) {
      case '$': constant(2, 4); break;
      case '%': constant(rest_.size(), 1); break;
      case '!': field(Token::Type::field).fit = Fit::equal; break;
      case '=': field(Token::Type::field).fit = Fit::equal_or_unsized; break;
      case '~': field(Token::Type::field); break;
      case '+': relative(1); break;
      case '-': relative(-1); break;
      case '>':
        expect(">");
        slice(Token::Type::field, 1);
        break;
      case '<':
        expect("<");
        slice(Token::Type::field, -1);
        break;
      case 'N': negated(); break;
      case '*': repeat(); break;
      default: fail();
    }
    if (!rest_.empty() || token_.width > widest_field) {
      fail();
    }
    return token_;
  }

 private:
  void constant(std::size_t count, int digit_bits) {
    if (count == 0 || count > widest_field) {
      fail();
    }
    token_.width = count * digit_bits;
    token_.value = digits(count, 1 << digit_bits);
  }

  // ("+" | "-") digit [">>" shift] field
  void relative(int direction) {
    token_.value = direction * digits(1, 10);
    const bool is_shifted = take_prefix(rest_, ">>");
    token_.shift = is_shifted ? static_cast<std::int8_t>(digits(2, 10)) : std::int8_t{0};
    if (field(is_shifted ? Token::Type::shifted_relative : Token::Type::relative).width <=
        token_.shift) {
      fail();
    }
  }

  // shift [":" width] field
  void slice(Token::Type type, int direction) {
    const std::int64_t shift = digits(2, 10);
    const std::int64_t width = take_prefix(rest_, ":") ? digits(2, 10) : 0;
    if (shift >= widest_field) {
      fail();
    }
    token_.shift = static_cast<std::int8_t>(direction * shift);
    field(type);
    token_.width = width == 0 ? token_.width : width;
  }

  void negated() {
    if (take_prefix(rest_, ">>")) {
      slice(Token::Type::negated, 1);
    } else {
      field(Token::Type::negated);
    }
  }

  // field ":$" hex
  void repeat() {
    field(Token::Type::repeat);
    expect(":$");
    token_.value = digits(std::max<std::size_t>(rest_.size(), 1), 16);
  }

  Field& field(Token::Type type) {
    if (rest_.empty() || !is_letter(rest_[0])) {
      fail();
    }
    const std::size_t index = rest_[0] >= 'a' ? rest_[0] - 'a' : letter_count + (rest_[0] - 'A');
    if (index >= fields_.size()) {
      throw Failure(fmt::format("'{}' names a field that the pattern lacks", text_));
    }
    rest_.remove_prefix(1);
    token_.type = type;
    token_.field = index;
    token_.width = fields_[index].width;
    return fields_[index];
  }

  std::int64_t digits(std::size_t count, int radix) {
    std::uint64_t value = 0;
    for (; count > 0; --count, rest_.remove_prefix(1)) {
      if (rest_.empty() || digit_value(rest_[0]) >= radix) {
        fail();
      }
      value = value * radix + digit_value(rest_[0]);
    }
    return static_cast<std::int64_t>(value);
  }

  void expect(std::string_view text) {
    if (!take_prefix(rest_, text)) {
      fail();
    }
  }

  [[noreturn]] void fail() const {
    throw Failure(fmt::format("'{}' is not a token of a table", text_));
  }

  std::string_view text_;
  std::string_view rest_;
  std::vector<Field>& fields_;
  Token token_;
};

}  // namespace

std::string_view parse_pattern(std::string_view pattern, std::vector<Field>& fields) {
  fields.clear();
  const std::string_view opening = pattern.substr(0, pattern.find('*'));
  for (std::string_view rest = pattern.substr(opening.size()); !rest.empty();) {
    const bool has_width = rest.size() >= 3 && is_digit(rest[1]) && is_digit(rest[2]);
    const int width = has_width ? digit_value(rest[1]) * 10 + digit_value(rest[2]) : 0;
    if (width == 0 || width > widest_field) {
      throw Failure("a field is a '*' and its bits as two digits, from 01 to 64");
    }
    if (fields.size() == most_fields) {
      throw Failure(fmt::format("a row has at most {} fields", most_fields));
    }
    rest.remove_prefix(3);
    fields.push_back({rest.substr(0, rest.find('*')), static_cast<std::uint8_t>(width)});
    rest.remove_prefix(fields.back().following.size());
  }
  return opening;
}

void parse_tokens(std::string_view text, std::vector<Field>& fields, std::vector<Token>& tokens) {
  tokens.clear();
  for (text = trim(text); !text.empty();) {
    if (tokens.size() == most_tokens) {
      throw Failure(fmt::format("a row has at most {} tokens", most_tokens));
    }
    const auto end = std::find_if(text.begin(), text.end(),
                                  [](char letter) { return letter == ' ' || letter == '\t'; });
    const std::string_view word = text.substr(0, end - text.begin());
    tokens.push_back(TokenParser(word, fields).parse());
    text = trim(text.substr(word.size()));
  }
}

}  // namespace byteyard::bass
