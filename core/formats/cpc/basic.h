#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "core/source/files.h"

// Locomotive BASIC as the CPC keeps it in memory.
namespace byteyard::cpc {

struct BasicLine {
  std::uint16_t number = 0;
  Bytes tokens;
};

// A line as it is typed, with its number. Throws a FormatError.
BasicLine tokenise(std::string_view text);

// A hidden line is counted as part of the one before it, so it runs but LIST passes over it.
Bytes join_lines(std::span<const BasicLine> lines, std::span<const std::uint16_t> hidden = {});

}  // namespace byteyard::cpc
