#pragma once

#include <vector>

#include "core/lang/syntax.h"
#include "core/source/diagnostics.h"

namespace byteyard {

// A word processor's quotes and spaces look like the real ones, so an error on a line that has one
// outside its comment and strings is made to name it.
void name_pasted_characters(const Syntax& syntax, std::vector<Diagnostic>& diagnostics);

}  // namespace byteyard
