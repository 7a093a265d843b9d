#pragma once

#include <vector>

#include "core/lang/bsimple/generator/code.h"

namespace byteyard::bsimple {

// Drops code that cannot run and loads of what a register holds already, and shortens jumps.
void polish(std::vector<Instruction>& code);

}  // namespace byteyard::bsimple
