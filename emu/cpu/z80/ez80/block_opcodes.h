#pragma once

#include "emu/cpu/z80/ez80/core.h"

// The block instructions. Each function does one iteration, with `step` 1 or -1, and says whether a
// repeating form goes on.
namespace byteyard::emu::ez80::block_opcodes {

template <typename Core>
bool load(Core core, int step) {
  Cpu& cpu = core.cpu;
  core.write(cpu.de, core.read(cpu.hl));
  core.idle(1);
  cpu.hl = core.trim(cpu.hl + step);
  cpu.de = core.trim(cpu.de + step);
  cpu.bc = core.trim(cpu.bc - 1);
  cpu.set_flags((cpu.f & (flag::sign | flag::zero | flag::carry)) |
                alu::flag_if(cpu.bc != 0, flag::parity));
  return cpu.bc != 0;
}

template <typename Core>
bool compare(Core core, int step) {
  Cpu& cpu = core.cpu;
  const unsigned carry = cpu.f & flag::carry;
  const Byte difference = alu::subtract(cpu, cpu.a, core.read(cpu.hl), 0);
  cpu.hl = core.trim(cpu.hl + step);
  cpu.bc = core.trim(cpu.bc - 1);
  cpu.set_flags((cpu.f & ~(flag::parity | flag::carry)) | carry |
                alu::flag_if(cpu.bc != 0, flag::parity));
  return cpu.bc != 0 && difference != 0;
}

// The families of block input and output differ in where the port and the count are.
enum class Ports {
  fixed_bc,     // INI: port BC, count B.
  stepping_c,   // INIM: port C, count B.
  stepping_bc,  // INI2: port BC, count B.
  stepping_de,  // INI2R: port DE, count BC.
  fixed_de,     // INIRX: port DE, count BC.
};

template <typename Core>
bool transfer(Core core, int step, Ports ports, bool outputs) {
  Cpu& cpu = core.cpu;
  const bool uses_de = ports == Ports::stepping_de || ports == Ports::fixed_de;
  const Word port = uses_de ? cpu.de : ports == Ports::stepping_c ? low(cpu.bc) : cpu.bc;
  const Byte value = outputs ? core.read(cpu.hl) : core.in(port);
  if (outputs) {
    core.out(port, value);
  } else {
    core.write(cpu.hl, value);
  }
  core.idle(1);
  cpu.hl = core.trim(cpu.hl + step);
  if (ports == Ports::stepping_de) {
    cpu.de = core.trim(cpu.de + step);
  } else if (ports == Ports::stepping_c || ports == Ports::stepping_bc) {
    core.set(1, cpu.hl, low(cpu.bc + step));
  }
  if (uses_de) {
    cpu.bc = core.trim(cpu.bc - 1);
  } else {
    core.set(0, cpu.hl, high(cpu.bc) - 1);
  }
  const bool more = (uses_de ? cpu.bc : high(cpu.bc)) != 0;
  cpu.set_flags((cpu.f & ~(flag::zero | flag::subtract)) | alu::flag_if(!more, flag::zero) |
                alu::flag_if(value >= 0x80, flag::subtract));
  return more;
}

template <typename Core>
void execute(Core core, Byte byte) {
  constexpr Byte decrements = 0x08;
  const int step = (byte & decrements) != 0 ? -1 : 1;
  const bool repeats = byte >= 0xC0 || (byte & 0x10) != 0;
  const bool is_odd = (byte & 1) != 0;
  bool more = false;
  switch (byte & ~decrements) {
    case 0xA0:
    case 0xB0: more = load(core, step); break;
    case 0xA1:
    case 0xB1: more = compare(core, step); break;
    case 0xA2:
    case 0xA3:
    case 0xB2:
    case 0xB3: more = transfer(core, step, Ports::fixed_bc, is_odd); break;
    case 0x82:
    case 0x83:
    case 0x92:
    case 0x93: more = transfer(core, step, Ports::stepping_c, is_odd); break;
    case 0x84:
    case 0xA4: more = transfer(core, step, Ports::stepping_bc, byte >= 0xA0); break;
    case 0x94:
    case 0xB4: more = transfer(core, step, Ports::stepping_de, byte >= 0xA0); break;
    case 0xC2:
    case 0xC3: more = transfer(core, step, Ports::fixed_de, is_odd); break;
    default: core.illegal(); break;
  }
  if (repeats && more) {
    // Each iteration is a step, so that it can be interrupted, but the chip fetches only once.
    core.pace.pc = core.pace.instruction;
    core.idle(Core::is_suffixed ? -3 : -2);
  }
}

}  // namespace byteyard::emu::ez80::block_opcodes
