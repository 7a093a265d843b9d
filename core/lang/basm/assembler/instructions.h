#pragma once

#include <cstdint>
#include <span>

#include "core/lang/basm/assembler/assembly.h"

namespace byteyard::basm {

// The instruction's bytes, as if it stood at the current address.
isa::z80::Code encode(Assembly& assembly, const Instruction& instruction);

// A list of the bytes of a block of instructions. Nothing is written.
Value bytes_of(Assembly& assembly, const Block& instructions);

// Warns if `number` fits `bits` neither as a signed number nor as an unsigned one.
void check_width(Assembly& assembly, std::int32_t number, int bits, Span span);

}  // namespace byteyard::basm
