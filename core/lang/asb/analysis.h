#pragma once

#include "core/lang/asb/model.h"
#include "core/lang/asb/overloads.h"
#include "core/source/diagnostics.h"

namespace byteyard::asb {

// Does what must wait for the last file: resolves the calls in bodies and every label, and finds
// which variables are written and which definitions of locals a jump can skip or repeat.
void analyse(Model& model, const Overloads& overloads, Diagnostics& diagnostics);

}  // namespace byteyard::asb
