#pragma once

#include <vector>

#include "core/lang/bsimple/generator/code.h"
#include "core/lang/bsimple/linker/library.h"
#include "core/program/call_frames.h"
#include "core/program/declaration.h"

// What the debugger and the editor are told of a program.
namespace byteyard::bsimple {

CallFrames::Routine describe_routine(const Function& function);

// One for each of `code`, without its address.
std::vector<CallFrames::Point> trace_stack(const std::vector<Instruction>& code, int routine,
                                           const Frame& frame);

std::vector<Declaration> declarations_of(const Unit& unit, const Library& library);

}  // namespace byteyard::bsimple
