#pragma once

#include "emu/cpu/z80/alu.h"
#include "emu/cpu/z80/block_opcodes.h"
#include "emu/cpu/z80/core.h"

// The opcodes after ED.
namespace byteyard::emu::z80::extended_opcodes {

// IN r,(C). Where (HL) would be, it sets only the flags.
template <typename Bus>
void input(Core<Bus> core, int target) {
  Registers& cpu = core.cpu;
  const Byte value = core.bus.in(cpu.bc);
  cpu.wz = cpu.bc + 1;
  cpu.set_flags(alu::logic_flags[value] | (cpu.f & flag::carry));
  if (target != memory_operand) {
    core.set(target, cpu.hl, value);
  }
}

// OUT (C),r. Where (HL) would be, an NMOS chip sends zero.
template <typename Bus>
void output(Core<Bus> core, int source) {
  Registers& cpu = core.cpu;
  core.bus.out(cpu.bc, source == memory_operand ? 0 : core.get(source, cpu.hl));
  cpu.wz = cpu.bc + 1;
}

// SBC HL,rr and ADC HL,rr.
template <typename Bus>
void word_arithmetic(Core<Bus> core, Fields opcode) {
  Registers& cpu = core.cpu;
  const Word operand = core.pair(opcode.pair(), cpu.hl);
  const unsigned carry = cpu.f & flag::carry;
  core.bus.idle(7);
  cpu.wz = cpu.hl + 1;
  cpu.hl = opcode.is_second_form() ? alu::add_words_with_carry(cpu, cpu.hl, operand, carry)
                                   : alu::subtract_words(cpu, cpu.hl, operand, carry);
}

// LD (nn),rr and LD rr,(nn).
template <typename Bus>
void transfer_word(Core<Bus> core, Fields opcode) {
  Word& pair = core.pair(opcode.pair(), core.cpu.hl);
  const Word address = core.next_word();
  if (opcode.is_second_form()) {
    pair = core.read_word(address);
  } else {
    core.write_word(address, pair);
  }
}

// LD I,A; LD R,A; LD A,I and LD A,R.
template <typename Bus>
void transfer_special(Core<Bus> core, Fields opcode) {
  Registers& cpu = core.cpu;
  Byte& special = opcode.is_second_form() ? cpu.r : cpu.i;
  core.bus.idle(1);
  if (opcode.pair() == 0) {
    special = cpu.a;
    return;
  }
  cpu.a = special;
  cpu.set_flags(alu::sign_zero_xy(cpu.a) | alu::flag_if(cpu.iff2, flag::parity) |
                (cpu.f & flag::carry));
  cpu.after_iff2_read = true;
}

// RRD and RLD.
template <typename Bus>
void rotate_digits(Core<Bus> core, bool leftwards) {
  Registers& cpu = core.cpu;
  const Byte value = core.bus.read(cpu.hl);
  core.bus.idle(4);
  const unsigned digit = cpu.a & 0x0F;
  core.bus.write(cpu.hl, low(leftwards ? value << 4 | digit : digit << 4 | value >> 4));
  cpu.a = (cpu.a & 0xF0) | (leftwards ? value >> 4 : value & 0x0F);
  cpu.wz = cpu.hl + 1;
  cpu.set_flags(alu::logic_flags[cpu.a] | (cpu.f & flag::carry));
}

template <typename Bus>
void execute(Core<Bus> core) {
  Registers& cpu = core.cpu;
  const Byte byte = core.fetch_opcode();
  const Fields opcode(byte);
  if (opcode.group == 2 && opcode.target >= 4 && opcode.source < 4) {
    block_opcodes::execute(core, opcode);
    return;
  }
  if (opcode.group != 1) {
    core.bus.unassigned(byte);
    return;
  }
  constexpr Byte interrupt_modes[] = {0, 0, 1, 2};
  switch (opcode.source) {
    case 0: input(core, opcode.target); break;
    case 1: output(core, opcode.target); break;
    case 2: word_arithmetic(core, opcode); break;
    case 3: transfer_word(core, opcode); break;
    case 4: cpu.a = alu::subtract(cpu, 0, cpu.a, 0); break;  // NEG
    case 5:                                                  // RETN and RETI
      cpu.iff1 = cpu.iff2;
      core.jump(core.pop());
      break;
    case 6: cpu.interrupt_mode = interrupt_modes[opcode.target & 3]; break;
    default:
      if (opcode.pair() < 2) {
        transfer_special(core, opcode);
      } else if (opcode.pair() == 2) {
        rotate_digits(core, opcode.is_second_form());
      }
      break;
  }
}

}  // namespace byteyard::emu::z80::extended_opcodes
