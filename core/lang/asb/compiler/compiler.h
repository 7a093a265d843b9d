#pragma once

#include "core/lang/asb/model.h"
#include "core/lang/language.h"

namespace byteyard::asb {

// For a model without errors. The switches `trace`, `statistics`, `registers` and `memory` have the
// program print what the original's flags of those names do.
Program compile(const Model& model, const BuildContext& context);

}  // namespace byteyard::asb
