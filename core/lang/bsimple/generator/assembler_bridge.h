#pragma once

#include "core/lang/bsimple/generator/writer.h"

namespace byteyard::bsimple {

// Assembles the compiler's text. The source map, the symbols and any message of the assembler then
// speak of the lines that the text was made for.
Program assemble(Written written, Inputs& inputs);

}  // namespace byteyard::bsimple
