#pragma once

#include <cstdint>

#include "core/lang/bass/assembler/assembly.h"

namespace byteyard::bass {

enum class Use {
  value,
  condition,  // It steers the pass, so it cannot wait for a later name.
  operand,    // In v18, its characters go through `map`.
};

// A fault in a value, such as an unknown name, is reported without ending the statement, so that
// what follows keeps its address.
std::int64_t evaluate(Assembly& assembly, const Expression& expression, Use use = Use::value);
std::int64_t evaluate(Assembly& assembly, Argument& argument, Use use = Use::value);

}  // namespace byteyard::bass
