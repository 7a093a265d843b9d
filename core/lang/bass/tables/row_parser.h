#pragma once

#include <string_view>
#include <vector>

#include "core/lang/bass/tables/table.h"

// The two sides of a table's row. Each function replaces what its last argument holds.
namespace byteyard::bass {

// Returns the text before the first field.
std::string_view parse_pattern(std::string_view pattern, std::vector<Field>& fields);

// Also notes in `fields` what the tokens ask of each operand's size.
void parse_tokens(std::string_view text, std::vector<Field>& fields, std::vector<Token>& tokens);

}  // namespace byteyard::bass
