#pragma once

#include <cstdint>
#include <vector>

namespace byteyard::emu {

// A place in a machine's memory with every bank laid end to end, so that one number names one byte
// whatever is paged in. On a CPC the first 64K are banks 0 to 3.
using Address = std::uint32_t;

struct Segment {
  Address address = 0;
  std::vector<std::uint8_t> bytes;
};

// What a machine loads. Memory between the segments keeps what it holds at power-on.
struct Image {
  std::vector<Segment> segments;
  Address entry = 0;
};

}  // namespace byteyard::emu
