#pragma once

#include "core/lang/bass/syntax/marks.h"
#include "core/lang/language.h"

namespace byteyard::bass {

// The dialect that the options ask for, or else the one that the sources are written in.
Dialect dialect_of(const BuildContext& context);

Program assemble(const BuildContext& context);

}  // namespace byteyard::bass
