#pragma once

#include <string>
#include <vector>

#include "core/lang/basm/syntax/scanner.h"
#include "core/lang/basm/syntax/tree.h"

// A macro's arguments are text: one may be a register, a mnemonic or half a label. So its body is
// kept as text too, and parsed once for each different list of arguments.
namespace byteyard::basm {

void scan_parameters(Scanner& scanner, MacroDefinition& macro);

// Takes the body and its ENDM.
Excerpt scan_macro_body(Scanner& scanner, Span keyword);

// Takes everything up to the end of the statement.
Excerpt scan_rest_of_statement(Scanner& scanner);

// `a, b`, or `(a, b)`, or `(void)` for none.
std::vector<Excerpt> split_arguments(Excerpt written);

// The macro's body with each `{parameter}` replaced; for a struct, a line of data for each field.
Excerpt paste_arguments(const MacroDefinition& macro, const std::vector<std::string>& arguments,
                        Forest& forest);

}  // namespace byteyard::basm
