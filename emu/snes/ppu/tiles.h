#pragma once

#include <array>
#include <bit>
#include <cstdint>

#include "emu/snes/ppu/ppu.h"

namespace byteyard::emu::snes {

// One row of a tile: eight colour numbers, a byte each, with the leftmost in the lowest.
using Sliver = std::uint64_t;

static_assert(std::endian::native == std::endian::little, "slivers are copied as bytes");

// A bit plane's byte with each bit moved to its pixel's byte: as it is, then mirrored.
inline constexpr auto spread_planes = [] {
  std::array<std::array<Sliver, 256>, 2> table{};
  for (unsigned plane = 0; plane < 256; ++plane) {
    for (int x = 0; x < 8; ++x) {
      table[0][plane] |= Sliver{bit(plane, 7 - x)} << x * 8;
      table[1][plane] |= Sliver{bit(plane, x)} << x * 8;
    }
  }
  return table;
}();

// Planes come in pairs, a word to a row, and each further pair lies eight words on.
template <int Planes>
Sliver read_sliver(const VideoMemory& memory, unsigned address, bool mirrored) {
  const auto& spread = spread_planes[mirrored ? 1 : 0];
  Sliver sliver = 0;
  for (int plane = 0; plane < Planes; plane += 2) {
    const Word pair = memory.word(address + plane * 4);
    sliver |= spread[pair & 0xFF] << plane | spread[pair >> 8] << (plane + 1);
  }
  return sliver;
}

// One colour number of the tile at `address`.
inline int tile_dot(const VideoMemory& memory, int planes, unsigned address, int x, int y) {
  return static_cast<int>(read_sliver<8>(memory, address + y, false) >> 8 * x) &
         ((1 << planes) - 1);
}

}  // namespace byteyard::emu::snes
