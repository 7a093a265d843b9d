#pragma once

#include "core/lang/language.h"

namespace byteyard::basm {

// Runs the source again and again, until a pass finds that all it assumed was true.
Program assemble(const BuildContext& context);

}  // namespace byteyard::basm
