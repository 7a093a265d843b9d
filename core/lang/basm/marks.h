#pragma once

#include <string_view>

namespace byteyard::basm {

// How many lines of `text` can only be Basm, among the assemblers whose files end in `.asm`.
int count_marks(std::string_view text);

}  // namespace byteyard::basm
