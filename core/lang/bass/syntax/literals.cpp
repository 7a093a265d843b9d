#include "core/lang/bass/syntax/literals.h"

#include <fmt/format.h>

#include "core/lang/bass/failure.h"
#include "core/lang/bass/syntax/text.h"

namespace byteyard::bass {
namespace {

// Each letter that may follow a backslash, then what the two stand for.
constexpr std::string_view v14_escapes = "\\\\n\ns'd\"b;";
constexpr std::string_view v18_escapes = "\\\\n\nt\t''\"\"";

// Zero if `letter` is no escape.
char escaped(std::string_view escapes, char letter) {
  for (std::size_t index = 0; index < escapes.size(); index += 2) {
    if (escapes[index] == letter) {
      return escapes[index + 1];
    }
  }
  return 0;
}

std::string unquote(std::string_view text, std::string_view escapes) {
  if (!is_string(text)) {
    throw Failure(fmt::format("expected a quoted string, not '{}'", text));
  }
  std::string value;
  for (std::string_view part : split(text, '~')) {
    if (!is_string(part)) {
      throw Failure(fmt::format("'~' joins quoted strings, and '{}' is not one", part));
    }
    part = part.substr(1, part.size() - 2);
    for (std::size_t index = 0; index < part.size(); ++index) {
      const bool is_escape =
          part[index] == '\\' && index + 1 < part.size() && escaped(escapes, part[index + 1]) != 0;
      value += is_escape ? escaped(escapes, part[++index]) : part[index];
    }
  }
  return value;
}

int take_radix(std::string_view& text) {
  if (take_prefix(text, "$") || take_prefix(text, "0x")) {
    return 16;
  }
  if (take_prefix(text, "%") || take_prefix(text, "0b")) {
    return 2;
  }
  return take_prefix(text, "0o") ? 8 : 10;
}

}  // namespace

std::int64_t take_number(std::string_view& text) {
  const std::string_view start = text;
  const int radix = take_radix(text);
  std::uint64_t value = 0;
  bool has_digit = false;
  for (; !text.empty(); text.remove_prefix(1)) {
    if (const int digit = digit_value(text[0]); digit < radix) {
      value = value * radix + digit;
      has_digit = true;
    } else if (text[0] != '\'') {
      break;
    }
  }
  // There are only integers: a fraction is dropped.
  if (radix == 10 && take_prefix(text, ".")) {
    while (!text.empty() && is_digit(text[0])) {
      text.remove_prefix(1);
    }
  }
  if (const std::string_view rest = leading_name(text); !has_digit || !rest.empty()) {
    throw Failure(fmt::format("'{}' is not a number",
                              start.substr(0, start.size() - text.size() + rest.size())));
  }
  return static_cast<std::int64_t>(value);
}

std::uint8_t character_value(std::string_view literal) {
  if (literal.size() == 3) {
    return literal[1];
  }
  for (const std::string_view escapes : {v18_escapes, v14_escapes}) {
    if (const char letter = escaped(escapes, literal[2])) {
      return letter;
    }
  }
  throw Failure(fmt::format("{} is not a known escape", literal));
}

std::string string_value(std::string_view text, Dialect dialect) {
  return unquote(text, dialect == Dialect::v14 ? v14_escapes : v18_escapes);
}

std::string path_value(std::string_view text) {
  return unquote(text, {});
}

}  // namespace byteyard::bass
