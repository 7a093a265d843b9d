#pragma once

#include "emu/cpu/z80/alu.h"
#include "emu/cpu/z80/core.h"

// The opcodes after CB: shifts, BIT, RES and SET.
namespace byteyard::emu::z80::bit_opcodes {

inline constexpr int shift_group = 0;
inline constexpr int test_group = 1;
inline constexpr int reset_group = 2;

constexpr Byte modify(auto& cpu, Fields opcode, Byte value) {
  if (opcode.group == shift_group) {
    return alu::shift(cpu, static_cast<alu::Shift>(opcode.target), value);
  }
  const unsigned bit = 1U << opcode.target;
  return low(opcode.group == reset_group ? value & ~bit : value | bit);
}

template <typename Bus>
void execute_on_memory(Core<Bus> core, Fields opcode, Word address) {
  const Byte value = core.bus.read(address);
  core.bus.idle(1);
  if (opcode.group == test_group) {
    alu::test_bit(core.cpu, opcode.target, value, high(core.cpu.wz));
    return;
  }
  const Byte result = modify(core.cpu, opcode, value);
  core.bus.write(address, result);
  // An indexed form that names a register leaves a copy there.
  if (opcode.source != memory_operand) {
    core.set(opcode.source, core.cpu.hl, result);
  }
}

template <typename Bus>
void execute(Core<Bus> core) {
  Registers& cpu = core.cpu;
  const Fields opcode(core.fetch_opcode());
  if (opcode.source == memory_operand) {
    execute_on_memory(core, opcode, cpu.hl);
    return;
  }
  const Byte value = core.get(opcode.source, cpu.hl);
  if (opcode.group == test_group) {
    alu::test_bit(cpu, opcode.target, value, value);
  } else {
    core.set(opcode.source, cpu.hl, modify(cpu, opcode, value));
  }
}

// After DD CB or FD CB the displacement comes first, and the opcode is read as plain data.
template <typename Bus>
void execute_indexed(Core<Bus> core, Word index) {
  const Word address = core.displace(index);
  const Fields opcode(core.next_byte());
  core.bus.idle(2);
  execute_on_memory(core, opcode, address);
}

}  // namespace byteyard::emu::z80::bit_opcodes
