#include "core/lang/asb/syntax/lengths.h"

#include <fmt/format.h>

namespace byteyard::asb {
namespace {

// `max` or `maxu`, which may touch its number.
std::string_view prefix_of(std::string_view word) {
  return word.starts_with("maxu") ? "maxu" : word.starts_with("max") ? "max" : "";
}

}  // namespace

Word parse_bounded(Scanner& scanner, std::string_view wanted, Word least, Word most) {
  const std::size_t begin = scanner.start();
  const std::optional<Number> number = Number::parse(Scanner(scanner).word_without_dots());
  if (!number) {
    scanner.fail_at_next(wanted);
  }
  scanner.word_without_dots();
  const Word value = number->words.front();
  if (number->words.size() > 1 || value < least || value > most) {
    throw SyntaxError{scanner.span_from(begin),
                      fmt::format("{} must be from {} to {}", wanted, least, most)};
  }
  return value;
}

void expect_length_mark(Scanner& scanner) {
  scanner.expect("''", "a length, such as ''8");
}

bool starts_amount(std::string_view word) {
  const std::string_view rest = word.substr(prefix_of(word).size());
  return !is_name(word) || rest.empty() || Number::parse(rest);
}

int parse_amount(Scanner& scanner) {
  const std::size_t begin = scanner.start();
  const std::string word = Scanner(scanner).word_without_dots();
  const std::string_view prefix = prefix_of(word);
  if (prefix.empty()) {
    return static_cast<int>(parse_bounded(scanner, "a length", 1, longest_value));
  }
  scanner.word_without_dots();
  const std::optional<Number> greatest =
      Number::parse(word == prefix ? scanner.word_without_dots() : word.substr(prefix.size()));
  if (!greatest) {
    throw SyntaxError{scanner.span_from(begin),
                      fmt::format("'{}' needs a number that is not negative", prefix)};
  }
  const bool is_zero = greatest->length == 1 && greatest->words.front() == 0;
  const int length = (is_zero ? 0 : greatest->length) + (prefix == "max" ? 1 : 0);
  if (length < 1 || length > longest_value) {
    throw SyntaxError{scanner.span_from(begin),
                      fmt::format("a length must be from 1 to {}", longest_value)};
  }
  return length;
}

int parse_length(Scanner& scanner) {
  expect_length_mark(scanner);
  return parse_amount(scanner);
}

LengthRange parse_length_range(Scanner& scanner) {
  const std::size_t begin = scanner.start();
  expect_length_mark(scanner);
  if (scanner.take("<=")) {
    return {1, parse_amount(scanner)};
  }
  if (scanner.take(">=")) {
    return {parse_amount(scanner), longest_value};
  }
  const int least = parse_amount(scanner);
  const int most = scanner.take("..") ? parse_amount(scanner) : least;
  if (most < least) {
    throw SyntaxError{scanner.span_from(begin), "a range of lengths starts with the shorter one"};
  }
  return {least, most};
}

}  // namespace byteyard::asb
