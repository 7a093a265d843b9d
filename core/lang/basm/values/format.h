#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/lang/basm/values/value.h"

namespace byteyard::basm {

// As PRINT shows it. A string has quotes only inside a list.
std::string to_string(const Value& value);
// For a message: only its type if it is long.
std::string brief(const Value& value);

// `hex4` in `print {hex4}address`.
struct NumberFormat {
  int base = 10;
  int digits = 0;
};

std::optional<NumberFormat> find_number_format(std::string_view name);
std::string to_string(const Value& value, NumberFormat format);

}  // namespace byteyard::basm
