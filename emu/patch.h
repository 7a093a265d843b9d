#pragma once

#include <algorithm>
#include <any>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "emu/image.h"

namespace byteyard::emu {

// Some bytes of an image, as one build has them and as the next does.
struct Change {
  Address address = 0;
  std::vector<std::uint8_t> before;
  std::vector<std::uint8_t> after;

  // For both, `memory` starts at the address `base`. What lies outside it is left out.
  void put_in_rom(std::span<std::uint8_t> memory, Address base = 0) const {
    for (std::size_t index = 0; index < after.size(); ++index) {
      if (const Address place = address + index - base; place < memory.size()) {
        memory[place] = after[index];
      }
    }
  }

  // What the program has changed since it was loaded is a variable, and keeps its value.
  void put_in_ram(std::span<std::uint8_t> memory, Address base = 0) const {
    const std::size_t place = address - base;
    if (place <= memory.size() && before.size() <= memory.size() - place &&
        std::equal(before.begin(), before.end(), memory.subspan(place).begin())) {
      put_in_rom(memory, base);
    }
  }
};

// What turns a run of one image into a run of another that is laid out alike.
struct Patch {
  std::vector<Change> changes;
  // The other image's own.
  std::any bytecode;
  std::shared_ptr<const Storage> storage;
};

}  // namespace byteyard::emu
