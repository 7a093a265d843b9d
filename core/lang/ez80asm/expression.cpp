#include "core/lang/ez80asm/expression.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/source/text.h"

namespace byteyard::ez80asm {
namespace {

constexpr int deepest_brackets = 200;
constexpr char negation = 'n';

std::optional<std::int32_t> read_digits(std::string_view digits, std::uint32_t base) {
  constexpr std::string_view all_digits = "0123456789abcdef";
  std::uint32_t number = 0;
  for (const char letter : digits) {
    const std::size_t digit = all_digits.find(lower_case(letter));
    if (digit >= base) {
      return std::nullopt;
    }
    number = number * base + static_cast<std::uint32_t>(digit);
  }
  return digits.empty() ? std::nullopt : std::optional(static_cast<std::int32_t>(number));
}

std::int64_t apply(char sign, std::int64_t left, std::int64_t right, Span span) {
  switch (sign) {
    case '+': return left + right;
    case '-': return left - right;
    case '*': return left * right;
    case '<': return left << (right & 31);
    case '>': return left >> (right & 31);
    case '&': return left & right;
    case '|': return left | right;
    case '^': return left ^ right;
    default:
      if (right == 0) {
        throw Failure("division by zero", span);
      }
      return left / right;
  }
}

}  // namespace

std::optional<std::int32_t> read_number(std::string_view word) {
  const char first = word.empty() ? '\0' : word.front();
  const char second = first == '0' && word.size() > 2 ? lower_case(word[1]) : '\0';
  const char last = word.empty() ? '\0' : lower_case(word.back());
  if (first == '$' || first == '#' || first == '%') {
    return read_digits(word.substr(1), first == '%' ? 2 : 16);
  }
  if (last == 'h') {
    return read_digits(word.substr(0, word.size() - 1), 16);
  }
  if (second == 'x' || second == 'b') {
    return read_digits(word.substr(2), second == 'x' ? 16 : 2);
  }
  return last == 'b' ? read_digits(word.substr(0, word.size() - 1), 2) : read_digits(word, 10);
}

class Expression::Reader {
 public:
  Reader(Piece text, Labels& labels, std::int32_t here, std::vector<Step>& steps)
      : rest_(text), labels_(labels), here_(here), steps_(steps) {}

  void read_all() {
    chain(0);
    if (!rest_.empty()) {
      refuse("an operator");
    }
  }

 private:
  // chain := term { operator term }
  void chain(int depth) {
    term(depth);
    while (true) {
      const bool is_shift = rest_.text.starts_with("<<") || rest_.text.starts_with(">>");
      if (!is_shift && rest_.text.find_first_of("+-*/&|^") != 0) {
        return;
      }
      const Piece sign = take(is_shift ? 2 : 1);
      term(depth);
      steps_.push_back({.sign = sign.text.front(), .span = sign.span});
    }
  }

  // term := ( "-" | "+" | "~" ) term | "[" chain "]" | character | "$" | number | label
  void term(int depth) {
    const char first = rest_.empty() ? '\0' : rest_.text.front();
    if (depth == deepest_brackets) {
      rest_.fail(fmt::format("this is nested more than {} deep", deepest_brackets));
    }
    if (first == '-' || first == '+' || first == '~') {
      take(1);
      term(depth + 1);
      if (first != '+') {
        steps_.push_back({.sign = first == '-' ? negation : first});
      }
    } else if (first == '[') {
      take(1);
      chain(depth + 1);
      if (!rest_.text.starts_with(']')) {
        refuse("']'");
      }
      take(1);
    } else if (first == '\'') {
      character();
    } else if (is_name_letter(first)) {
      word();
    } else {
      refuse("a value");
    }
  }

  void character() {
    const std::size_t length = quoted_length(rest_.text);
    const Piece written = take(length == 0 ? rest_.text.size() : length);
    const std::string text = unquote(written);
    if (text.size() != 1) {
      written.fail("single quotes hold one character; a string takes double quotes");
    }
    steps_.push_back({.number = static_cast<std::uint8_t>(text.front())});
  }

  void word() {
    const auto end = std::find_if_not(rest_.text.begin(), rest_.text.end(), is_name_letter);
    const Piece written = take(static_cast<std::size_t>(end - rest_.text.begin()));
    if (const auto number = written.text == "$" ? here_ : read_number(written.text)) {
      steps_.push_back({.number = *number});
    } else {
      steps_.push_back({.label = &labels_.find(written.text),
                        .name = std::string(written.text),
                        .span = written.span});
    }
  }

  Piece take(std::size_t count) {
    const Piece taken = rest_.part(0, count);
    rest_ = rest_.part(count);
    return taken;
  }

  [[noreturn]] void refuse(std::string_view wanted) const {
    if (rest_.empty()) {
      rest_.fail(fmt::format("expected {} here", wanted));
    }
    const bool is_parenthesis = rest_.text.find_first_of("()") == 0;
    const Subject found = stray_character(first_character(rest_.text).code);
    rest_.fail({fmt::format("expected {}, not {}{}", wanted, found.text,
                            is_parenthesis ? "; values are grouped with [ ]" : ""),
                found});
  }

  Piece rest_;
  Labels& labels_;
  std::int32_t here_;
  std::vector<Step>& steps_;
};

Expression::Expression(Piece text, Labels& labels, std::int32_t here) : span_(text.span) {
  Reader(text, labels, here, steps_).read_all();
}

const Expression::Step* Expression::missing() const {
  const auto found = std::find_if(steps_.begin(), steps_.end(), [](const Step& step) {
    return step.label != nullptr && !step.label->value;
  });
  return found == steps_.end() ? nullptr : &*found;
}

std::int32_t Expression::value(std::string_view advice) const {
  if (const Step* step = missing()) {
    if (is_digit(step->name.front())) {
      throw Failure(fmt::format("unknown number or label '{}'{}", step->name, advice), step->span);
    }
    throw Failure(
        {fmt::format("unknown label '{}'{}", step->name, advice), unknown_value(step->name)},
        step->span);
  }
  std::vector<std::int32_t> stack;
  for (const Step& step : steps_) {
    if (step.sign == 0) {
      stack.push_back(step.label != nullptr ? *step.label->value : step.number);
    } else if (step.sign == negation || step.sign == '~') {
      const std::int64_t operand = stack.back();
      stack.back() = static_cast<std::int32_t>(step.sign == '~' ? ~operand : -operand);
    } else {
      const std::int32_t right = stack.back();
      stack.pop_back();
      stack.back() = static_cast<std::int32_t>(apply(step.sign, stack.back(), right, step.span));
    }
  }
  return stack.empty() ? 0 : stack.back();
}

}  // namespace byteyard::ez80asm
