#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "core/lang/bass/dialect.h"

namespace byteyard::bass {

// Removes the number that `text` starts with.
std::int64_t take_number(std::string_view& text);

// `literal` has its single quotes.
std::uint8_t character_value(std::string_view literal);

inline bool is_string(std::string_view text) {
  return text.size() >= 2 && text.front() == '"' && text.back() == '"';
}

// One or more quoted strings, joined by `~`.
std::string string_value(std::string_view text, Dialect dialect);
// Likewise, but a backslash separates folders.
std::string path_value(std::string_view text);

}  // namespace byteyard::bass
