#pragma once

#include "emu/cpu/wdc65816/instructions.h"
#include "emu/cpu/wdc65816/opcodes.h"
#include "emu/cpu/wdc65816/registers.h"

// The WDC 65C816. The machine owns the registers and the bus, and decides between instructions
// whether to step, to interrupt or, while the chip is halted, to let time pass.
// Not modelled: the ABORT pin, and the addresses that idle cycles put on the bus.
namespace byteyard::emu::wdc65816 {

// Runs one instruction, or moves one byte of a block.
template <SystemBus Bus>
void step(Registers& cpu, Bus& bus) {
  Instructions<Bus>(cpu, bus).execute();
}

// Enters the handler of `nmi_vector` or `irq_vector`.
template <SystemBus Bus>
void interrupt(Registers& cpu, Bus& bus, Vector vector) {
  Instructions<Bus>(cpu, bus).hardware_interrupt(vector);
}

}  // namespace byteyard::emu::wdc65816
