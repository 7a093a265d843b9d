#pragma once

#include <span>

#include "core/isa/z80.h"
#include "core/lang/basm/syntax/tree.h"

namespace byteyard::basm {

struct WrittenOperand {
  isa::z80::Operand shape = isa::z80::Operand::none;
  const Expression* expression = nullptr;  // Its value, or its displacement.
};

// Adds the Z80's instruction with these operands to `block`. False if it has none.
bool add_instruction(Block& block, Span span, isa::z80::Mnemonic mnemonic,
                     std::span<const WrittenOperand> operands);

}  // namespace byteyard::basm
