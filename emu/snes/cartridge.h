#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "emu/snes/types.h"

namespace byteyard::emu::snes {

enum class Mapping { lorom, hirom, exhirom };

// A ROM, and how its board wires it and the save RAM to the bus. An empty one is an empty slot.
struct Cartridge {
  Mapping mapping = Mapping::lorom;
  std::vector<Byte> rom;  // Padded to whole banks of 32K.
  std::size_t copier_header_size = 0;
  std::size_t save_ram_size = 0;
  std::string_view coprocessor;    // Its name, if it has one.
  std::size_t chipset_offset = 0;  // Where in the file the header says so.

  // Neither knows that work RAM hides banks $7E and $7F.
  std::optional<std::size_t> rom_offset(Long address) const;
  std::optional<std::size_t> save_ram_offset(Long address) const;
};

// Any file is a cartridge that has a reset vector which leads to its own code.
std::optional<Cartridge> read_cartridge(std::span<const Byte> file);

}  // namespace byteyard::emu::snes
