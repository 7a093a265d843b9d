#pragma once

#include <optional>
#include <string_view>

#include "core/lang/basm/syntax/scanner.h"
#include "core/lang/basm/values/value.h"

namespace byteyard::basm {

// Takes a number, if one starts here.
std::optional<Value> scan_number(Scanner& scanner);

// Takes the string that starts here. One of length 1 is a character.
Value scan_string(Scanner& scanner);

// Hex digits and an `h` make a number even with no digit in front: `each` is #EAC.
bool looks_like_number(std::string_view word);

}  // namespace byteyard::basm
