#pragma once

#include "core/lang/language.h"

namespace byteyard::ez80asm {

// Its constants "origin" and "fill", in hexadecimal, and "adl" change what a build starts with.
const Language& language();

}  // namespace byteyard::ez80asm
