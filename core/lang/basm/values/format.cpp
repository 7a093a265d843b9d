#include "core/lang/basm/values/format.h"

#include <fmt/format.h>

#include <array>
#include <utility>

#include "core/source/text.h"

namespace byteyard::basm {
namespace {

constexpr std::array<std::pair<std::string_view, NumberFormat>, 9> number_formats = {{
    {"int", {10, 0}},
    {"hex", {16, 0}},
    {"hex2", {16, 2}},
    {"hex4", {16, 4}},
    {"hex8", {16, 8}},
    {"bin", {2, 0}},
    {"bin8", {2, 8}},
    {"bin16", {2, 16}},
    {"bin32", {2, 32}},
}};

std::string list_to_string(const Value& list) {
  std::string text = "[";
  for (const Value& item : list.items()) {
    const char* quote = !item.is_text() ? "" : (item.kind() == Value::Kind::string ? "\"" : "'");
    text += fmt::format("{0}{1}{2}{1}", text.size() > 1 ? ", " : "", quote, to_string(item));
  }
  return text + "]";
}

}  // namespace

std::string to_string(const Value& value) {
  switch (value.kind()) {
    case Value::Kind::integer: return std::to_string(value.to_integer());
    case Value::Kind::boolean: return value.to_boolean() ? "true" : "false";
    case Value::Kind::real: return fmt::format("{}", value.to_real());
    case Value::Kind::character:
    case Value::Kind::string: return value.to_text();
    case Value::Kind::list:
    case Value::Kind::matrix: return list_to_string(value);
    case Value::Kind::unknown: break;
  }
  return "?";
}

std::string brief(const Value& value) {
  constexpr std::size_t most_shown = 24;
  if (value.size() > most_shown) {
    return std::string(value.type_name());
  }
  return value.is_text() ? fmt::format("\"{}\"", value.to_text()) : to_string(value);
}

std::optional<NumberFormat> find_number_format(std::string_view name) {
  const std::string lower = lower_case(name);
  for (const auto& [known, format] : number_formats) {
    if (known == lower) {
      return format;
    }
  }
  return std::nullopt;
}

std::string to_string(const Value& value, NumberFormat format) {
  const auto bits = static_cast<std::uint32_t>(value.to_integer());
  if (format.base == 10) {
    return std::to_string(value.to_integer());
  }
  const std::string digits =
      format.base == 16 ? fmt::format("{:x}", bits) : fmt::format("{:b}", bits);
  const auto padding =
      static_cast<std::size_t>(std::max<std::ptrdiff_t>(0, format.digits - std::ssize(digits)));
  return (format.base == 16 ? "0x" : "0b") + std::string(padding, '0') + digits;
}

}  // namespace byteyard::basm
