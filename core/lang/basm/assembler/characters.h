#pragma once

#include <string_view>

#include "core/lang/basm/assembler/assembly.h"

namespace byteyard::basm {

// The bytes that a string stands for in a program. Unless CHARSET maps it, a sign that the CPC has,
// such as `£` or `▀`, gets the CPC's code. Bytes that are not UTF-8 stay as they are.
Bytes encode_text(Assembly& assembly, std::string_view text, Span span);

}  // namespace byteyard::basm
