#pragma once

#include <deque>

#include "core/lang/bsimple/linker/linkage.h"

namespace byteyard::bsimple {

struct Written {
  GeneratedSource source;
  CallFrames frames;  // Without points, and without addresses.
  std::deque<std::pair<std::size_t, CallFrames::Point>> points;  // Each with its line, in order.
};

// The whole program as ez80asm text: start-up code, the program's own assembly, its functions, what
// it needs of the library, its globals, and its strings.
Written write_assembly(const Unit& unit, const Linkage& linkage, const Library& library,
                       const SourceSet& sources, bool optimises);

}  // namespace byteyard::bsimple
