#pragma once

#include <optional>
#include <vector>

#include "emu/asb/bytecode.h"
#include "emu/asb/state.h"

// Going on with another build's bytecode. An address here is the number of an instruction.
namespace byteyard::emu::asb {

// Those that may do something else. Nothing if a state of one has no meaning for the other.
std::optional<std::vector<AddressRange>> compare(const Bytecode& from, const Bytecode& to);

// The constants lie among the registers, and one more or less moves all that follows it.
void move_state(State& state, const Bytecode& from, const Bytecode& to);

// Those of the commands that have begun since the last call, and all that belong to none.
std::vector<AddressRange> take_used_instructions(State& state, const Bytecode& code);

}  // namespace byteyard::emu::asb
