#pragma once

#include <cstdint>

#include "core/lang/basm/assembler/assembly.h"

namespace byteyard::basm {

// A built-in function or one of the source's own. `assigned` is the variable, if any, that is about
// to take the result.
Value call_function(Assembly& assembly, const Expression& call, const Name* assigned);

void call_macro(Assembly& assembly, const MacroDefinition& macro, const Word& call, Span span);

// The budget's steps for making or walking a value.
std::uint64_t cost_of(const Value& value);

}  // namespace byteyard::basm
