#pragma once

#include "emu/cpu/z80/ez80/block_opcodes.h"
#include "emu/cpu/z80/ez80/core.h"

// The opcodes after ED.
namespace byteyard::emu::ez80::extended_opcodes {

inline void test(Cpu& cpu, Byte left, Byte right) {
  cpu.set_flags(alu::logic_flags[left & right] | flag::half_carry);
}

// Where (HL) would be, it sets only the flags.
template <typename Core>
void input(Core core, int target, Word port) {
  const Byte value = core.in(port);
  core.cpu.set_flags(alu::logic_flags[value] | (core.cpu.f & flag::carry));
  if (target != memory_operand) {
    core.set(target, core.cpu.hl, value);
  }
}

// RRD and RLD.
template <typename Core>
void rotate_digits(Core core, bool leftwards) {
  Cpu& cpu = core.cpu;
  const Byte value = core.read(cpu.hl);
  const unsigned digit = cpu.a & 0x0F;
  core.idle(1);
  core.write(cpu.hl, low(leftwards ? value << 4 | digit : digit << 4 | value >> 4));
  cpu.a = (cpu.a & 0xF0) | (leftwards ? value >> 4 : value & 0x0F);
  cpu.set_flags(alu::logic_flags[cpu.a] | (cpu.f & flag::carry));
}

inline void load_special(Cpu& cpu, Byte value) {
  cpu.a = value;
  cpu.set_flags(alu::sign_zero(value) | alu::flag_if(cpu.iff2, flag::parity) |
                (cpu.f & flag::carry));
}

// IN0, OUT0, LEA, TST, and words to and from (HL).
template <typename Core>
void first_quarter(Core core, Byte byte) {
  Cpu& cpu = core.cpu;
  const Fields opcode(byte);
  Long& pair = opcode.pair() == 3 ? cpu.ix : core.pair(opcode.pair(), cpu.hl);
  if (byte == 0x31) {
    cpu.iy = core.read_word(cpu.hl);
  } else if (byte == 0x33) {
    cpu.iy = core.displace(cpu.iy);
  } else if (byte == 0x3E) {
    core.write_word(cpu.hl, cpu.iy);
  } else if (opcode.source == 7 && opcode.is_second_form()) {
    core.write_word(cpu.hl, pair);
  } else if (opcode.source == 7) {
    pair = core.read_word(cpu.hl);
  } else if ((opcode.source == 2 || opcode.source == 3) && !opcode.is_second_form()) {
    pair = core.displace(opcode.source == 2 ? cpu.ix : cpu.iy);
  } else if (opcode.source == 4) {
    const bool in_memory = opcode.target == memory_operand;
    test(cpu, cpu.a, in_memory ? core.read(cpu.hl) : core.get(opcode.target, cpu.hl));
  } else if (opcode.source == 0) {
    input(core, opcode.target, core.next_byte());
  } else if (opcode.source == 1) {
    core.out(core.next_byte(), core.get(opcode.target, cpu.hl));
  } else {
    core.illegal();
  }
}

// IN, OUT, SBC, ADC, and words to and from (nn).
template <typename Core>
void regular_columns(Core core, Fields opcode) {
  Cpu& cpu = core.cpu;
  Long& pair = core.pair(opcode.pair(), cpu.hl);
  if (opcode.source == 2 && opcode.is_second_form()) {
    cpu.hl = core.template add_words<false>(cpu.hl, pair, cpu.f & flag::carry);
  } else if (opcode.source == 2) {
    cpu.hl = core.template add_words<true>(cpu.hl, pair, cpu.f & flag::carry);
  } else if (opcode.source == 3 && opcode.is_second_form()) {
    pair = core.read_word(core.next_word());
  } else if (opcode.source == 3) {
    core.write_word(core.next_word(), pair);
  } else if (opcode.source == 0) {
    input(core, opcode.target, cpu.bc);
  } else if (opcode.target != memory_operand) {
    core.out(cpu.bc, core.get(opcode.target, cpu.hl));
  } else {
    core.illegal();
  }
}

template <typename Core>
void irregular(Core core, Byte byte) {
  Cpu& cpu = core.cpu;
  switch (byte) {
    case 0x44: cpu.a = alu::subtract(cpu, 0, cpu.a, 0); break;  // NEG
    case 0x45:                                                  // RETN
      cpu.iff1 = cpu.iff2;
      cpu.yield();
      core.return_to_caller();
      break;
    case 0x4D: core.return_to_caller(); break;  // RETI
    case 0x46: cpu.interrupt_mode = 0; break;
    case 0x56: cpu.interrupt_mode = 1; break;
    case 0x5E: cpu.interrupt_mode = 2; break;
    case 0x47: z80::set_low(cpu.i, cpu.a); break;
    case 0x57: load_special(cpu, low(cpu.i)); break;
    case 0x4F:
      core.pace.fetches = cpu.a;
      cpu.refresh_top = cpu.a & 0x80;
      cpu.raise(Event::refresh_used);
      break;
    case 0x5F:
      cpu.fetches = core.pace.fetches;
      load_special(cpu, cpu.r());
      cpu.raise(Event::refresh_used);
      break;
    case 0x4C:
    case 0x5C:
    case 0x6C:
    case 0x7C: {  // MLT
      Long& pair = core.pair(Fields(byte).pair(), cpu.hl);
      pair = high(pair) * low(pair);
      core.idle(4);
      break;
    }
    case 0x54: cpu.ix = core.displace(cpu.iy); break;  // LEA
    case 0x55: cpu.iy = core.displace(cpu.ix); break;
    case 0x64: test(cpu, cpu.a, core.next_byte()); break;
    case 0x65: core.push(core.displace(cpu.ix)); break;  // PEA
    case 0x66: core.push(core.displace(cpu.iy)); break;
    case 0x67: rotate_digits(core, false); break;
    case 0x6F: rotate_digits(core, true); break;
    case 0x6D: cpu.mbase = core.adl() ? cpu.a << 16 : cpu.mbase; break;
    case 0x6E: cpu.a = low(cpu.mbase >> 16); break;
    case 0x74: {  // TSTIO
      const Byte mask = core.next_byte();
      test(cpu, core.in(low(cpu.bc)), mask);
      break;
    }
    case 0x76:  // SLP
      cpu.halted = true;
      cpu.yield();
      break;
    case 0x7D: cpu.madl = true; break;
    case 0x7E: cpu.madl = false; break;
    case 0xC7: cpu.i = static_cast<Word>(cpu.hl); break;
    case 0xD7: cpu.hl = core.trim(cpu.mbase | cpu.i); break;
    default: block_opcodes::execute(core, byte); break;
  }
}

template <typename Core>
void execute(Core core) {
  const Byte byte = core.fetch_opcode();
  const Fields opcode(byte);
  if (opcode.group == 0) {
    first_quarter(core, byte);
  } else if (opcode.group == 1 && opcode.source < 4) {
    regular_columns(core, opcode);
  } else {
    irregular(core, byte);
  }
}

}  // namespace byteyard::emu::ez80::extended_opcodes
