#pragma once

#include <functional>
#include <string>

#include "core/program/program.h"

namespace byteyard {

// Each statement that made bytes, in the order in which they were made: its address, its bytes and
// its line, with a `+` for each macro call or include that it is in. `is_listed` takes the index of
// a source map entry.
std::string write_listing(const Program& program, const SourceSet& sources,
                          const std::function<bool(std::size_t)>& is_listed);

}  // namespace byteyard
