#include <fmt/format.h>

#include <array>
#include <charconv>

#include "core/lang/basm/failure.h"
#include "core/lang/basm/functions/function.h"
#include "core/lang/basm/values/format.h"

namespace byteyard::basm {
namespace {

void append(std::string& text, std::string_view more) {
  check_size(text.size() + more.size());
  text += more;
}

Value concatenate(const Call& call) {
  std::string text;
  for (const Value& part : call.arguments) {
    append(text, to_string(part));
  }
  return Value::string(std::move(text));
}

Value string_new(const Call& call) {
  const char filler = call.arguments.size() > 1 ? static_cast<char>(call.integer(1)) : ' ';
  return Value::string(std::string(checked_length(call[0]), filler));
}

Value string_from_list(const Call& call) {
  std::string text;
  for (const Value& item : call[0].items()) {
    const std::int32_t code = item.to_integer();
    if (code < 0 || code > 255) {
      throw Failure(fmt::format("{} is no character's code", code));
    }
    text += static_cast<char>(code);
  }
  return Value::string(std::move(text));
}

// `0` or `0:hex4`
std::string fill_placeholder(std::string_view placeholder, std::span<const Value> values) {
  const std::string_view digits = placeholder.substr(0, placeholder.find(':'));
  std::size_t index = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), index);
  if (error != std::errc() || end != digits.data() + digits.size() || index >= values.size()) {
    throw Failure(fmt::format("{{{}}} names none of the {} values after the template", placeholder,
                              values.size()));
  }
  if (digits.size() == placeholder.size()) {
    return to_string(values[index]);
  }
  const std::string_view name = placeholder.substr(digits.size() + 1);
  if (const std::optional<NumberFormat> format = find_number_format(name)) {
    return to_string(values[index], *format);
  }
  throw Failure(
      fmt::format("unknown format '{}'; there are int, hex, hex2, hex4, hex8, bin, bin8, "
                  "bin16 and bin32",
                  name));
}

Value string_format(const Call& call) {
  const std::string pattern = call[0].to_text();
  std::string text;
  for (std::size_t index = 0; index < pattern.size(); ++index) {
    const char letter = pattern[index];
    if (letter != '{' && letter != '}') {
      text += letter;
    } else if (pattern[index + 1] == letter) {
      text += pattern[++index];
    } else if (const std::size_t close = pattern.find('}', index);
               letter == '{' && close != std::string::npos) {
      append(text, fill_placeholder(std::string_view(pattern).substr(index + 1, close - index - 1),
                                    call.arguments.subspan(1)));
      index = close;
    } else {
      throw Failure(fmt::format("the template has a lone '{0}'; write '{0}{0}' for one", letter));
    }
  }
  return Value::string(std::move(text));
}

constexpr auto string_table = std::to_array<Function>({
    {"char", 1, 1,
     [](const Call& call) { return Value::character(static_cast<std::uint8_t>(call.integer(0))); }},
    {"string_new", 1, 2, string_new},
    {"string_concat", 1, any_number, concatenate},
    {"string_push", 2, 2, concatenate},
    {"string_from_list", 1, 1, string_from_list},
    {"string_format", 1, any_number, string_format},
});

}  // namespace

std::span<const Function> string_functions() {
  return string_table;
}

}  // namespace byteyard::basm
