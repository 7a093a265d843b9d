#pragma once

#include "emu/cpu/spc700/instructions.h"
#include "emu/cpu/spc700/opcodes.h"
#include "emu/cpu/spc700/registers.h"

// The Sony SPC700. The machine owns the registers and the bus.
// Not modelled: interrupts, which nothing in a SNES can raise, and the reads of idle cycles.
namespace byteyard::emu::spc700 {

inline constexpr Word reset_vector = 0xFFFE;

// Runs one instruction, or two idle cycles after SLEEP or STOP.
template <SystemBus Bus>
void step(Registers& cpu, Bus& bus) {
  if (cpu.halted) {
    bus.idle(2);
    return;
  }
  Instructions<Bus>(cpu, bus).execute();
}

}  // namespace byteyard::emu::spc700
