#pragma once

#include <cstdint>

#include "emu/cpu/z80/ez80/core.h"
#include "emu/cpu/z80/ez80/main_opcodes.h"
#include "emu/cpu/z80/ez80/registers.h"

// A Zilog eZ80, in Z80 and ADL modes, timed as its manual (UM0077) gives with no wait states.
// The machine owns the registers and the bus, and decides between runs whether to interrupt.
// Not modelled: the pipeline, NMI, and the jump to address 0 that follows an illegal opcode.
namespace byteyard::emu::ez80 {

// Every opcode is inlined here, so that the Pace never leaves the host's registers.
template <Mode Widths, SystemBus Bus>
[[gnu::flatten, gnu::noinline]] void run_in_mode(Cpu& cpu, Bus& bus) {
  Pace pace(cpu);
  std::uint64_t instructions = 0;
  do {
    pace.instruction = pace.pc;
    MainOpcodes<Bus, Widths, false>::execute({cpu, bus, pace}, cpu.hl);
    ++instructions;
  } while (pace.cycles < cpu.deadline);
  pace.store(cpu);
  cpu.instructions += instructions;
}

// Runs at least one instruction, and on until the cycle `deadline`. It returns early after an
// Event, EI, HALT or a change of mode, or if the bus makes the CPU yield.
template <SystemBus Bus>
void run(Cpu& cpu, Bus& bus, std::uint64_t deadline) {
  cpu.deadline = deadline;
  cpu.event = Event::none;
  if (cpu.adl) {
    run_in_mode<Mode::adl>(cpu, bus);
  } else {
    run_in_mode<Mode::z80>(cpu, bus);
  }
}

// Takes a vectored interrupt whose table entry leads to `handler`. With MADL set the handler runs
// in ADL mode, and ends with RETI.L.
template <SystemBus Bus>
void interrupt(Cpu& cpu, Bus& bus, Long handler) {
  constexpr int cycles_to_read_vector = 4;
  cpu.iff1 = cpu.iff2 = cpu.halted = false;
  cpu.cycles += cycles_to_read_vector;
  const auto call = [&](auto core) { core.call(handler, cpu.madl || cpu.adl); };
  if (cpu.madl) {
    with_core<Mode::suffixed>(cpu, bus, call);
  } else if (cpu.adl) {
    with_core<Mode::adl>(cpu, bus, call);
  } else {
    with_core<Mode::z80>(cpu, bus, call);
  }
}

}  // namespace byteyard::emu::ez80
