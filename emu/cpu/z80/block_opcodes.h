#pragma once

#include "emu/cpu/z80/alu.h"
#include "emu/cpu/z80/core.h"

// LDI, CPI, INI and OUTI with their decrementing and repeating forms. Each function does one
// iteration, with `step` 1 or -1, and says whether a repeating form goes on.
namespace byteyard::emu::z80::block_opcodes {

// X and Y come from bits 3 and 1 of a by-product.
constexpr unsigned stray_flags(unsigned value) {
  return (value & flag::x) | (value << 4 & flag::y);
}

template <typename Bus>
bool load(Core<Bus> core, int step) {
  Registers& cpu = core.cpu;
  const Byte value = core.bus.read(cpu.hl);
  core.bus.write(cpu.de, value);
  core.bus.idle(2);
  cpu.hl += step;
  cpu.de += step;
  const bool more = --cpu.bc != 0;
  cpu.set_flags((cpu.f & (flag::sign | flag::zero | flag::carry)) | stray_flags(cpu.a + value) |
                alu::flag_if(more, flag::parity));
  return more;
}

template <typename Bus>
bool compare(Core<Bus> core, int step) {
  Registers& cpu = core.cpu;
  const Byte value = core.bus.read(cpu.hl);
  core.bus.idle(5);
  cpu.hl += step;
  cpu.wz += step;
  const bool more = --cpu.bc != 0;
  const Byte difference = cpu.a - value;
  const unsigned half_carry = (cpu.a ^ value ^ difference) & flag::half_carry;
  cpu.set_flags(alu::sign_zero(difference) | half_carry | flag::subtract | (cpu.f & flag::carry) |
                stray_flags(difference - (half_carry != 0 ? 1 : 0)) |
                alu::flag_if(more, flag::parity));
  return more && difference != 0;
}

constexpr void set_port_flags(Registers& cpu, Byte value, Byte addend) {
  const unsigned sum = value + addend;
  const Byte count = high(cpu.bc);
  cpu.set_flags(alu::sign_zero_xy(count) | alu::flag_if(value >= 0x80, flag::subtract) |
                alu::flag_if(sum > 0xFF, flag::half_carry | flag::carry) |
                alu::parity((sum & 7) ^ count));
}

template <typename Bus>
bool input(Core<Bus> core, int step) {
  Registers& cpu = core.cpu;
  core.bus.idle(1);
  const Byte value = core.bus.in(cpu.bc);
  core.bus.write(cpu.hl, value);
  cpu.wz = cpu.bc + step;
  cpu.hl += step;
  set_high(cpu.bc, high(cpu.bc) - 1);
  set_port_flags(cpu, value, low(cpu.wz));
  return high(cpu.bc) != 0;
}

template <typename Bus>
bool output(Core<Bus> core, int step) {
  Registers& cpu = core.cpu;
  core.bus.idle(1);
  const Byte value = core.bus.read(cpu.hl);
  set_high(cpu.bc, high(cpu.bc) - 1);
  core.bus.out(cpu.bc, value);
  cpu.wz = cpu.bc + step;
  cpu.hl += step;
  set_port_flags(cpu, value, low(cpu.hl));
  return high(cpu.bc) != 0;
}

// While INIR or OTIR steps PC back, the ALU counts B once more, and half carry and parity show it.
constexpr void disturb_port_flags(Registers& cpu) {
  const Byte count = high(cpu.bc);
  Byte recount = count;
  if ((cpu.f & flag::carry) != 0) {
    recount += (cpu.f & flag::subtract) != 0 ? -1 : 1;
  }
  const unsigned flags = (cpu.f & ~flag::half_carry) | ((count ^ recount) & flag::half_carry);
  cpu.set_flags(flags ^ alu::parity(recount & 7) ^ flag::parity);
}

template <typename Bus>
void execute(Core<Bus> core, Fields opcode) {
  Registers& cpu = core.cpu;
  const int step = opcode.is_second_form() ? -1 : 1;
  const bool repeats = opcode.pair() == 3;
  const bool uses_port = opcode.source >= 2;
  bool more = false;
  switch (opcode.source) {
    case 0: more = load(core, step); break;
    case 1: more = compare(core, step); break;
    case 2: more = input(core, step); break;
    default: more = output(core, step); break;
  }
  if (!repeats || !more) {
    return;
  }
  core.bus.idle(5);
  cpu.pc -= 2;
  cpu.wz = cpu.pc + 1;
  cpu.set_flags((cpu.f & ~flag::xy) | (high(cpu.pc) & flag::xy));
  if (uses_port) {
    disturb_port_flags(cpu);
  }
}

}  // namespace byteyard::emu::z80::block_opcodes
