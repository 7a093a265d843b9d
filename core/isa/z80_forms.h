#pragma once

#include <string_view>
#include <vector>

#include "core/isa/z80.h"

namespace byteyard::isa::z80 {

struct InstructionSet {
  std::vector<std::string_view> mnemonics;  // By id.
  std::vector<Form> forms;
};

// Works the forms out from the patterns in the Z80's opcodes.
InstructionSet generate_instruction_set(Cpu cpu);

}  // namespace byteyard::isa::z80
