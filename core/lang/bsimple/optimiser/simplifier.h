#pragma once

#include "core/lang/bsimple/syntax/tree.h"

namespace byteyard::bsimple {

// Folds constants, and moves those that remain to the right of their operators, where the code
// generator has short sequences for them. Calls and reads of memory keep their order.
void simplify(Block& block);

}  // namespace byteyard::bsimple
