#pragma once

#include "core/lang/bsimple/linkage.h"

namespace byteyard::bsimple {

// The whole program as ez80asm text: start-up code, the program's own assembly, its functions, what
// it needs of the library, its globals, and its strings.
GeneratedSource write_assembly(const Unit& unit, const Linkage& linkage, const Library& library,
                               const SourceSet& sources, bool optimises);

}  // namespace byteyard::bsimple
