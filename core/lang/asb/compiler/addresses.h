#pragma once

#include "core/lang/asb/model.h"
#include "core/program/source_map.h"

namespace byteyard::asb {

// Faults name statements, and the debugger names instructions. An instruction's origin has the
// chain of commands that it was expanded from, as a macro's would.
SourceMap map_sources(const Model& model, const emu::asb::Bytecode& code, SourceSet& sources);

}  // namespace byteyard::asb
