#pragma once

#include <vector>

#include "core/lang/bsimple/generator/code.h"
#include "core/lang/bsimple/syntax/tree.h"

namespace byteyard::bsimple {

// All that follows the function's own label.
std::vector<Instruction> generate(const Function& function, bool optimises);

}  // namespace byteyard::bsimple
