// The general unit's input and output.

#include "emu/asb/general_unit.h"
#include "emu/asb/reports.h"

namespace byteyard::emu::asb {
namespace {

// Keeps what one frame can print to an amount that a terminal can show.
constexpr std::int64_t cycles_per_character = 16;

void append_character(std::string& text, Word code) {
  constexpr Word replacement = 0xFFFD;
  if (code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) {
    code = replacement;
  }
  if (code < 0x80) {
    text += static_cast<char>(code);
    return;
  }
  const int followers = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  text += static_cast<char>(0xFF80 >> followers | code >> (6 * followers));
  for (int index = followers - 1; index >= 0; --index) {
    text += static_cast<char>(0x80 | (code >> (6 * index) & 0x3F));
  }
}

std::string octal_of(const Value& value) {
  const std::string digits = digits_of(value, 3);
  return '0' + digits.substr(std::min(digits.find_first_not_of('0'), digits.size() - 1));
}

}  // namespace

std::int64_t GeneralUnit::communicate(const GeneralOperation& operation) {
  const std::size_t printed_before = printed_.size();
  Word& target = *state_.at(operation.target.cell);
  switch (operation.function) {
    case Function::wait_frame: return rest_of_frame;
    case Function::read_character:
      if (state_.typed.empty()) {
        state_.activity = Activity::waiting;
        return rest_of_frame;
      }
      target = take_character();
      break;
    case Function::poll_character: target = state_.typed.empty() ? 0 : take_character(); break;
    case Function::get_key: {
      const std::string& key = text_of(operation);
      target = state_.held_keys.contains(key) || state_.struck_keys.contains(key) ? 1 : 0;
      break;
    }
    case Function::report_statistics: printed_ += statistics_report(code_, state_); return 0;
    case Function::report_memory: printed_ += memory_report(code_, state_); return 0;
    case Function::print_text: printed_ += text_of(operation); break;
    case Function::end_line: printed_ += state_.is_within_line ? "\n" : ""; break;
    default: print_value(operation); break;
  }
  if (printed_.size() > printed_before) {
    state_.is_within_line = printed_.back() != '\n';
  }
  return static_cast<std::int64_t>(printed_.size() - printed_before + 1) * cycles_per_character;
}

void GeneralUnit::print_value(const GeneralOperation& operation) {
  read(operation.left, left_);
  switch (operation.function) {
    case Function::print_signed: printed_ += signed_decimal_of(left_); break;
    case Function::print_hexadecimal: printed_ += "0x" + digits_of(left_, 4); break;
    case Function::print_octal: printed_ += octal_of(left_); break;
    case Function::print_binary: printed_ += "0b" + digits_of(left_, 1); break;
    case Function::print_character: append_character(printed_, left_.saturated()); break;
    default:
      const bool has_sign = *state_.at(operation.right.cell) != 0;
      printed_ += has_sign ? signed_decimal_of(left_) : decimal_of(left_);
  }
}

char32_t GeneralUnit::take_character() {
  const char32_t character = state_.typed.front();
  state_.typed.pop_front();
  return character;
}

}  // namespace byteyard::emu::asb
