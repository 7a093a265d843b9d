#pragma once

#include <string>
#include <vector>

#include "core/lang/ez80asm/line.h"

namespace byteyard::ez80asm {

struct Macro {
  Span definition;
  std::vector<std::string> parameters;
  std::vector<Piece> lines;

  // A line of the body, with each parameter that stands as a word replaced by its argument.
  std::string expand(std::string_view line, const std::vector<Piece>& arguments) const;
};

}  // namespace byteyard::ez80asm
