#pragma once

#include <any>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "emu/storage.h"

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
  std::any bytecode;  // For a machine whose programs are no plain bytes: a type of its own.

  // What the user adds when they run it.
  std::string arguments;
  std::shared_ptr<const Storage> storage;  // Null for an empty card.
};

}  // namespace byteyard::emu
