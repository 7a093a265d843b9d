#pragma once

#include <array>
#include <cstdint>

namespace byteyard::emu {

// Eight rows, top first, with bit 7 leftmost.
using Glyph = std::array<std::uint8_t, 8>;

// Byteyard's own bold font, for codes 32 to 126. Other codes are blank.
Glyph glyph(std::uint8_t ascii);

}  // namespace byteyard::emu
