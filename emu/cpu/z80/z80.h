#pragma once

#include <utility>

#include "emu/cpu/z80/core.h"
#include "emu/cpu/z80/main_opcodes.h"
#include "emu/cpu/z80/registers.h"

// An NMOS Z80, with its undocumented opcodes and flags. The machine owns the registers and the
// bus, and decides between instructions whether to step or to interrupt.
// Not modelled: the refresh address, and in mode 0 an instruction of more than one byte.
namespace byteyard::emu::z80 {

inline constexpr Word mode_1_vector = 0x0038;
inline constexpr Word nmi_vector = 0x0066;

constexpr void begin_instruction(Registers& cpu) {
  cpu.previous_q = std::exchange(cpu.q, 0);
  cpu.after_ei = false;
  cpu.after_iff2_read = false;
}

// Runs one instruction, one iteration of a repeating one, or one idle fetch while halted.
template <SystemBus Bus>
[[gnu::always_inline]] inline void step(Registers& cpu, Bus& bus) {
  const Core<Bus> core{cpu, bus};
  begin_instruction(cpu);
  if (cpu.halted) {
    cpu.refresh(1);
    bus.fetch(cpu.pc);
    return;
  }
  const Byte opcode = cpu.prefix != 0 ? std::exchange(cpu.prefix, 0) : core.fetch_opcode();
  MainOpcodes<Bus, false>::execute(core, opcode, cpu.hl);
}

constexpr bool accepts_nmi(const Registers& cpu) {
  return cpu.prefix == 0;
}

constexpr bool accepts_interrupt(const Registers& cpu) {
  return cpu.iff1 && !cpu.after_ei && cpu.prefix == 0;
}

// Takes a maskable interrupt, at a moment when the chip accepts one.
template <SystemBus Bus>
void interrupt(Registers& cpu, Bus& bus) {
  const Core<Bus> core{cpu, bus};
  if (cpu.after_iff2_read) {
    cpu.f &= ~flag::parity;  // IFF2 is cleared before LD A,I has finished copying it.
  }
  begin_instruction(cpu);
  cpu.iff1 = cpu.iff2 = cpu.halted = false;
  cpu.refresh(1);
  const Byte data = bus.acknowledge();
  switch (cpu.interrupt_mode) {
    case 0: MainOpcodes<Bus, false>::execute(core, data, cpu.hl); break;
    case 1: core.call(mode_1_vector); break;
    default:
      core.push(cpu.pc);
      core.jump(core.read_word(join(cpu.i, data)));
      break;
  }
}

template <SystemBus Bus>
void non_maskable_interrupt(Registers& cpu, Bus& bus) {
  begin_instruction(cpu);
  cpu.iff1 = cpu.halted = false;
  cpu.refresh(1);
  bus.fetch(cpu.pc);
  Core<Bus>{cpu, bus}.call(nmi_vector);
}

}  // namespace byteyard::emu::z80
