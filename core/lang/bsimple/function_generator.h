#pragma once

#include <vector>

#include "core/lang/bsimple/code.h"
#include "core/lang/bsimple/tree.h"

namespace byteyard::bsimple {

// All that follows the function's own label.
std::vector<Instruction> generate(const Function& function, bool optimises);

}  // namespace byteyard::bsimple
