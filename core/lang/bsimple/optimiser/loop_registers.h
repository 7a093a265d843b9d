#pragma once

#include <vector>

#include "core/lang/bsimple/generator/frame.h"

namespace byteyard::bsimple {

// Picks the locals that gain most from living in IY and BC during a loop. Only an innermost loop
// gets any, and not one with a call, which keeps neither register, or a label, which is a way in.
std::vector<Residence> choose_residences(const Statement& loop, const Frame& frame);

// The `step` of an assignment `local = local + step`, or null.
const Expression* step_of(const Statement& assignment);

// Whether BC moves by this step faster with INC or DEC than through HL.
bool is_short_step(const Expression& step);

}  // namespace byteyard::bsimple
