#pragma once

#include <span>
#include <string>

#include "core/program/program.h"

namespace byteyard {

// WLA DX's format, which the debuggers of Mesen and bsnes read: `[labels]`, then `bb:aaaa name` in
// order of address. A value that is no 24-bit address is left out.
std::string write_symbol_file(std::span<const Symbol> symbols);

}  // namespace byteyard
