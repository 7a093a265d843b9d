#include "core/lang/basm/syntax/literals.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "core/lang/basm/failure.h"

namespace byteyard::basm {
namespace {

constexpr int no_digit = 99;

int digit_value(char letter) {
  if (is_digit(letter)) {
    return letter - '0';
  }
  return is_letter(letter) ? lower_case(letter) - 'a' + 10 : no_digit;
}

bool are_digits(std::string_view text, int base) {
  return !text.empty() && text.front() != '_' &&
         std::all_of(text.begin(), text.end(),
                     [&](char letter) { return letter == '_' || digit_value(letter) < base; });
}

std::size_t end_of_digits(const Scanner& scanner, std::size_t from, int base) {
  while (scanner.peek(from) == '_' || digit_value(scanner.peek(from)) < base) {
    ++from;
  }
  return from;
}

std::string_view base_name(int base) {
  switch (base) {
    case 2: return "binary";
    case 8: return "octal";
    case 16: return "hexadecimal";
    default: return "decimal";
  }
}

struct Digits {
  std::string_view text;
  int base;
};

// Takes the letters and digits that start here. `prefix_base` is 0 if no sign stood before them.
Value scan_integer(Scanner& scanner, Scanner::Mark start, int prefix_base) {
  const std::string_view word = scanner.rest().substr(0, end_of_digits(scanner, 0, 36));
  const char second = word.size() > 2 && word.front() == '0' ? lower_case(word[1]) : '\0';
  const char last = word.empty() ? '\0' : lower_case(word.back());
  Digits digits{word, 10};
  if (prefix_base != 0) {
    digits.base = prefix_base;
  } else if (second == 'x' || second == 'o' || (second == 'b' && last != 'h')) {
    digits = {word.substr(2), second == 'x' ? 16 : (second == 'o' ? 8 : 2)};
  } else if (last == 'h' || last == 'b') {
    digits = {word.substr(0, word.size() - 1), last == 'h' ? 16 : 2};
  }
  scanner.take(word.size());

  const auto refuse = [&](std::string_view problem) {
    const Excerpt written = scanner.excerpt_from(start);
    return Failure(fmt::format("'{}' {}", written.content(), problem), written.span());
  };
  if (!are_digits(digits.text, digits.base)) {
    throw refuse(fmt::format("is no {} number", base_name(digits.base)));
  }
  std::uint64_t number = 0;
  for (const char letter : digits.text) {
    number = letter == '_' ? number : number * digits.base + digit_value(letter);
    if (number >> 32 != 0) {
      throw refuse("does not fit in 32 bits");
    }
  }
  return Value::integer(static_cast<std::int32_t>(number));
}

// digits [ "." digits ] [ "e" [sign] digits ], with at least one of the two options. 0 if not.
std::size_t float_length(const Scanner& scanner) {
  const std::size_t whole = end_of_digits(scanner, 0, 10);
  std::size_t length = whole;
  if (scanner.peek(length) == '.' && is_digit(scanner.peek(length + 1))) {
    length = end_of_digits(scanner, length + 1, 10);
  }
  if (lower_case(scanner.peek(length)) == 'e') {
    const char sign = scanner.peek(length + 1);
    const std::size_t exponent = length + (sign == '-' || sign == '+' ? 2 : 1);
    if (is_digit(scanner.peek(exponent))) {
      length = end_of_digits(scanner, exponent, 10);
    }
  }
  // 1e5h is hexadecimal.
  return length == whole || is_letter(scanner.peek(length)) ? 0 : length;
}

Value scan_float(Scanner& scanner, std::size_t length) {
  const Scanner::Mark start = scanner.mark();
  std::string text(scanner.rest().substr(0, length));
  std::erase(text, '_');
  scanner.take(length);
  const double number = std::strtod(text.c_str(), nullptr);
  if (!std::isfinite(number)) {
    throw Failure("this number is too large for a float", scanner.span_from(start));
  }
  return Value::real(number);
}

int base_of_prefix(const Scanner& scanner) {
  switch (scanner.peek()) {
    case '$': return digit_value(scanner.peek(1)) < 36 ? 16 : 0;
    case '#':
    case '&': return 16;
    case '%': return 2;
    case '@': return is_digit(scanner.peek(1)) ? 8 : 0;
    default: return 0;
  }
}

std::optional<char> unescape(char letter) {
  switch (letter) {
    case 'n': return '\n';
    case 'r': return '\r';
    case 't': return '\t';
    case '\\':
    case '"':
    case '\'': return letter;
    default: return std::nullopt;
  }
}

}  // namespace

bool looks_like_number(std::string_view word) {
  return !word.empty() && lower_case(word.back()) == 'h' &&
         are_digits(word.substr(0, word.size() - 1), 16);
}

std::optional<Value> scan_number(Scanner& scanner) {
  const Scanner::Mark start = scanner.mark();
  if (const int base = base_of_prefix(scanner); base != 0) {
    scanner.take(1);
    return scan_integer(scanner, start, base);
  }
  if (!is_digit(scanner.peek()) && !looks_like_number(scanner.word())) {
    return std::nullopt;
  }
  const std::size_t length = is_digit(scanner.peek()) ? float_length(scanner) : 0;
  return length > 0 ? scan_float(scanner, length) : scan_integer(scanner, start, 0);
}

Value scan_string(Scanner& scanner) {
  const Scanner::Mark start = scanner.mark();
  const std::size_t length = scanner.string_length();
  if (length == 0) {
    throw Failure(fmt::format("this string has no closing {}", scanner.peek()),
                  scanner.span_here());
  }
  const std::string_view written = scanner.rest().substr(1, length - 2);
  scanner.take(length);
  std::string text;
  for (std::size_t index = 0; index < written.size(); ++index) {
    const std::optional<char> letter =
        written[index] == '\\' ? unescape(written[++index]) : written[index];
    if (!letter) {
      throw Failure(
          fmt::format(R"(unknown escape '\{}'; there are \n \r \t \\ \" and \')", written[index]),
          scanner.span_from(start));
    }
    text += *letter;
  }
  if (text.size() == 1) {
    return Value::character(static_cast<std::uint8_t>(text.front()));
  }
  return Value::string(std::move(text));
}

}  // namespace byteyard::basm
