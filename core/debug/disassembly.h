#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/workbench/source_index.h"

namespace byteyard {

struct DisassembledLine {
  std::uint32_t address = 0;
  std::string label;
  Bytes bytes;
  std::string text;
  std::optional<Location> location;
  bool is_next = false;
};

// What memory holds from `address` on, or else from the next instruction, read in the processor's
// present modes. Empty for a processor that has no decoder.
std::vector<DisassembledLine> disassemble(const Executable& executable, const AddressNames& names,
                                          const ProcessorKind& kind,
                                          const emu::Processor& processor,
                                          std::optional<std::uint32_t> address, int count);

}  // namespace byteyard
