#include "core/lang/basm/syntax/precedence.h"

#include <array>

namespace byteyard::basm {
namespace {

struct Sign {
  std::string_view text;
  Operator operation;
};

// A sign comes before those that it starts with.
constexpr std::array<Sign, 19> binary_signs = {{
    {"+", Operator::add},
    {"-", Operator::subtract},
    {"*", Operator::multiply},
    {"/", Operator::divide},
    {"%", Operator::modulo},
    {"<<", Operator::shift_left},
    {">>", Operator::shift_right},
    {"<=", Operator::less_or_equal},
    {">=", Operator::greater_or_equal},
    {"<", Operator::less},
    {">", Operator::greater},
    {"==", Operator::equal},
    {"=", Operator::equal},
    {"!=", Operator::not_equal},
    {"&&", Operator::logical_and},
    {"||", Operator::logical_or},
    {"&", Operator::bit_and},
    {"^", Operator::bit_xor},
    {"|", Operator::bit_or},
}};

constexpr std::array<Sign, 4> binary_words = {{
    {"mod", Operator::modulo},
    {"and", Operator::bit_and},
    {"xor", Operator::bit_xor},
    {"or", Operator::bit_or},
}};

constexpr std::array<Sign, 5> unary_signs = {{
    {"-", Operator::negate},
    {"~", Operator::complement},
    {"!", Operator::logical_not},
    {"<", Operator::low_byte},
    {">", Operator::high_byte},
}};

struct Levels {
  int documented;
  int original;
};

Levels levels_of(Operator operation) {
  switch (operation) {
    case Operator::logical_or: return {1, 1};
    case Operator::logical_and: return {2, 1};
    case Operator::bit_or: return {3, 9};
    case Operator::bit_xor: return {4, 9};
    case Operator::bit_and: return {5, 9};
    case Operator::equal:
    case Operator::not_equal: return {6, 7};
    case Operator::less:
    case Operator::greater:
    case Operator::less_or_equal:
    case Operator::greater_or_equal: return {7, 7};
    case Operator::shift_left:
    case Operator::shift_right: return {8, 8};
    case Operator::add:
    case Operator::subtract: return {9, 9};
    default: return {10, 10};
  }
}

}  // namespace

std::optional<Operator> scan_binary_operator(Scanner& scanner) {
  const char first = scanner.peek();
  // A comment that is never closed is the only way to see "/*" here.
  if (scanner.at_statement_end() || first == ',' || (first == '/' && scanner.peek(1) == '*')) {
    return std::nullopt;
  }
  for (const auto& [text, operation] : binary_signs) {
    if (text.front() == first && scanner.accept(text)) {
      return operation;
    }
  }
  for (const auto& [text, operation] : binary_words) {
    if (scanner.accept_word(text)) {
      return operation;
    }
  }
  return std::nullopt;
}

std::optional<Operator> scan_unary_operator(Scanner& scanner) {
  for (const auto& [text, operation] : unary_signs) {
    if (scanner.accept(text.front())) {
      return operation;
    }
  }
  if (lower_case(scanner.peek()) == 'n' && scanner.accept_word("not")) {
    return Operator::logical_not;
  }
  return std::nullopt;
}

int precedence(Operator operation, Dialect dialect) {
  const Levels levels = levels_of(operation);
  return dialect == Dialect::original ? levels.original : levels.documented;
}

}  // namespace byteyard::basm
