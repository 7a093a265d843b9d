#pragma once

#include <string_view>

#include "core/lang/asb/model.h"
#include "core/lang/asb/syntax/scanner.h"

namespace byteyard::asb {

// A number that is not negative. `wanted` says what it is for.
Word parse_bounded(Scanner& scanner, std::string_view wanted, Word least, Word most);

// The `''` that starts every length.
void expect_length_mark(Scanner& scanner);

// Whether a word after that mark starts an amount, and so is no variable's name.
bool starts_amount(std::string_view word);

// amount = number | "max" number | "maxu" number
int parse_amount(Scanner& scanner);

// length = "''" amount
int parse_length(Scanner& scanner);

// length range = "''" ("<=" amount | ">=" amount | amount [".." amount])
LengthRange parse_length_range(Scanner& scanner);

}  // namespace byteyard::asb
