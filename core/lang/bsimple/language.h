#pragma once

#include "core/lang/language.h"

namespace byteyard::bsimple {

// Its switches:
//   no-optimise    generate each construct plainly, as a reference for the optimiser
//   assembly-only  stop at the assembly, which is the output; unknown names are left open
const Language& language();

}  // namespace byteyard::bsimple
