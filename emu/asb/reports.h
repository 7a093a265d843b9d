#pragma once

#include <string>

#include "emu/asb/bytecode.h"
#include "emu/asb/state.h"
#include "emu/machine.h"

// What the machine tells of itself in words.
namespace byteyard::emu::asb {

std::string statistics_report(const Bytecode& code, const State& state);
std::string memory_report(const Bytecode& code, const State& state);

// The fault, with the commands that led to it.
Fault explain_fault(const Bytecode& code, const State& state);

// The program counter, then the registers in the order of their definitions.
std::vector<Register> list_registers(const Bytecode& code, const State& state);
std::vector<Register> list_words(const State& state, std::size_t most);

}  // namespace byteyard::emu::asb
