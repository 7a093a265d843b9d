#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "emu/patch.h"
#include "emu/snes/memory_map.h"
#include "emu/snes/types.h"

namespace byteyard::emu::snes {

// Code with no cartridge round it, laid over the memory map where its source believes it to be.
struct Snippet {
  std::vector<Byte> bytes;
  Long start = 0;

  // It also answers 8 MB away, as ROM does, unless that is in banks $7E and $7F.
  std::optional<std::size_t> offset(Long address) const {
    const bool has_mirror = address < work_ram_address || bit(address, 23);
    const std::size_t distance = bits(address - start, 0, has_mirror ? 23 : 24);
    return distance < bytes.size() ? std::optional(distance) : std::nullopt;
  }

  Long end() const { return bits(start + bytes.size(), 0, 24); }

  // One at 0 is there only for want of a `base`, so its variables and stack must not overwrite its
  // instructions. One that was put in work RAM on purpose can change itself.
  bool runs_from_ram(Long address) const { return start != 0 && work_ram_offset(address); }

  // Where in work RAM one of its bytes is loaded, if it is.
  std::optional<std::size_t> place_of(std::size_t index) const {
    const Long address = bits(start + index, 0, 24);
    const bool is_first_copy = address >> 16 == start >> 16 || !is_system_bank(address);
    return is_first_copy ? work_ram_offset(address) : std::nullopt;
  }

  void copy_into(WorkRam& work_ram) const {
    for (std::size_t index = 0; index < bytes.size(); ++index) {
      if (const auto place = place_of(index)) {
        work_ram[*place] = bytes[index];
      }
    }
  }

  void patch(const Change& change, WorkRam& work_ram) {
    change.put_in_rom(bytes);
    if (const auto place = place_of(change.address)) {
      change.put_in_ram(work_ram, change.address - *place);
    }
  }
};

}  // namespace byteyard::emu::snes
