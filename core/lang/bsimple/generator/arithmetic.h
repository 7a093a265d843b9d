#pragma once

#include <string_view>

#include "core/lang/bsimple/generator/code.h"
#include "core/lang/bsimple/syntax/tree.h"

// The instructions for each operator. The left operand and the result are in HL. All may change A
// and DE, and all keep BC and IY, which hold a loop's variables.
namespace byteyard::bsimple {

// `right` is "de" or "bc".
void emit_operation(Code& code, Operator operation, std::string_view right);
// `left_holder` may name another register that has the left operand too.
void emit_operation(Code& code, Operator operation, Word right,
                    std::string_view left_holder = "hl");

// These only set the flags, and give the condition that means true.
std::string_view emit_comparison(Code& code, Operator operation, std::string_view right);
std::string_view emit_comparison(Code& code, Operator operation, Word right);

// `target` is "hl" or "de", and `source` another of "hl", "de", "bc" and "iy".
void emit_copy(Code& code, std::string_view target, std::string_view source);

}  // namespace byteyard::bsimple
