#include "core/lang/baslike/operands.h"

#include <fmt/format.h>

#include <algorithm>
#include <limits>

#include "core/source/text.h"

namespace byteyard::baslike {
namespace {

using emu::baslike::Source;

Word part_of(const Word& word, std::size_t begin, std::size_t end) {
  const Span span{word.span.begin + static_cast<std::uint32_t>(begin),
                  word.span.begin + static_cast<std::uint32_t>(end)};
  return {word.text.substr(begin, end - begin), span, false};
}

std::string_view after_digits(std::string_view text) {
  return text.substr(std::find_if_not(text.begin(), text.end(), is_digit) - text.begin());
}

}  // namespace

Operand OperandReader::value(const Word& word) const {
  if (word.text == "MDX") {
    return {Source::read_cell};
  }
  if (word.text == "RET") {
    return {Source::result};
  }
  if (const auto operand = parameter(word)) {
    return *operand;
  }
  return {Source::literal, number(word, "a number, MDX, RET or, in a function, ARG0 to ARG9")};
}

Operand OperandReader::write_cell(const Word& word) const {
  if (word.text == "MDX") {
    return {Source::read_cell};
  }
  return {Source::literal, cell_number(word, "a cell's number or MDX")};
}

Operand OperandReader::read_cell(const Word& word) const {
  return {Source::literal, cell_number(word, "a cell's number")};
}

Operand OperandReader::returned(const Word& word) const {
  if (word.text == "MDX") {
    return {Source::read_cell};
  }
  if (const auto operand = parameter(word)) {
    return *operand;
  }
  return {Source::cell, cell_number(word, "a cell's number, MDX or ARG0 to ARG9")};
}

std::optional<Operand> OperandReader::printed(const Word& word) const {
  if (word.is_quoted) {
    return std::nullopt;
  }
  if (word.text == "MDS") {
    return Operand{Source::write_cell};
  }
  if (word.text == "MDX" || word.text == "RET") {
    return value(word);
  }
  return parameter(word);
}

std::vector<Operand> OperandReader::arguments(const Word& word) const {
  if (word.text.size() < 2 || word.text.back() != '>') {
    diagnostics_.error({word.span}, "arguments are one word with no spaces, such as <1,MDX,#3>");
    return {};
  }
  std::vector<Operand> operands;
  const std::size_t close = word.text.size() - 1;
  for (std::size_t begin = 1; begin < close;) {
    const std::size_t end = std::min(word.text.find(',', begin), close);
    if (end > begin) {
      operands.push_back(argument(part_of(word, begin, end)));
    }
    begin = end + 1;
  }
  if (operands.size() > emu::baslike::most_arguments) {
    diagnostics_.error({word.span}, fmt::format("a call takes at most {} arguments, not {}",
                                                emu::baslike::most_arguments, operands.size()));
    return {};
  }
  return operands;
}

Operand OperandReader::argument(const Word& word) const {
  if (word.text == "MDS") {
    return {Source::write_cell};
  }
  if (word.text == "MDX") {
    return {Source::read_cell};
  }
  if (word.text.front() == '#') {
    return {Source::cell, cell_number(part_of(word, 1, word.text.size()), "a cell's number")};
  }
  return {Source::literal, number(word, "a number, MDS, MDX or a cell such as #3")};
}

std::optional<Operand> OperandReader::parameter(const Word& word) const {
  if (in_function_ && word.text.size() == 4 && word.text.starts_with("ARG") &&
      is_digit(word.text.back())) {
    return Operand{Source::argument, word.text.back() - '0'};
  }
  return std::nullopt;
}

// A literal is its leading sign and digits, so 8.9 is 8.
std::int32_t OperandReader::number(const Word& word, std::string_view expected) const {
  std::string_view digits = word.text;
  const bool is_negative = digits.starts_with('-');
  if (is_negative || digits.starts_with('+')) {
    digits.remove_prefix(1);
  }
  const std::string_view rest = after_digits(digits);
  digits.remove_suffix(rest.size());
  if (digits.empty()) {
    diagnostics_.warning({word.span},
                         fmt::format("'{}' counts as 0 here; expected {}", word.text, expected));
    return 0;
  }
  const std::uint64_t largest = std::numeric_limits<std::int32_t>::max() + (is_negative ? 1ULL : 0);
  std::uint64_t magnitude = 0;
  bool fits = true;
  for (const char digit : digits) {
    magnitude = magnitude * 10 + static_cast<std::uint64_t>(digit - '0');
    fits = fits && magnitude <= largest;
  }
  const auto value = static_cast<std::int32_t>(is_negative ? 0 - magnitude : magnitude);
  if (!fits) {
    diagnostics_.warning({word.span},
                         fmt::format("{} does not fit 32 bits and wraps to {}", word.text, value));
  } else if (!after_digits(rest.substr(rest.starts_with('.') ? 1 : 0)).empty() &&
             !false_space_in(word)) {
    diagnostics_.advise(
        {word.span}, fmt::format("'{}' counts as {}: a number is only its leading decimal digits",
                                 word.text, value));
  }
  return value;
}

std::int32_t OperandReader::cell_number(const Word& word, std::string_view expected) const {
  const std::int32_t cell = number(word, expected);
  if (cell < 0 || cell >= emu::baslike::cell_count) {
    diagnostics_.error({word.span}, fmt::format("there is no cell {}: the cells are 0 to 7", cell));
  }
  return cell;
}

}  // namespace byteyard::baslike
