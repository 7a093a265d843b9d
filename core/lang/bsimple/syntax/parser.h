#pragma once

#include "core/lang/bsimple/inputs.h"
#include "core/lang/bsimple/syntax/tree.h"

namespace byteyard::bsimple {

// The main file and all that it includes.
Unit parse(Inputs& inputs);

}  // namespace byteyard::bsimple
