#pragma once

#include "emu/cpu/wdc65816/instructions.h"

namespace byteyard::emu::wdc65816 {

// The opcode map is one switch, so that it compiles to one jump.
template <SystemBus Bus>
void Instructions<Bus>::execute() {  // NOLINT(readability-function-size)
  constexpr Immediate immediate;
  constexpr Access reading = Access::reading;
  constexpr Access writing = Access::writing;
  switch (fetch()) {
    case 0x00: software_interrupt(brk_vector); break;
    case 0x01: ora(indirect_x()); break;
    case 0x02: software_interrupt(cop_vector); break;
    case 0x03: ora(stack_relative()); break;
    case 0x04: modify<alu::tsb>(direct()); break;
    case 0x05: ora(direct()); break;
    case 0x06: modify<alu::asl>(direct()); break;
    case 0x07: ora(indirect_long()); break;
    case 0x08: push_register(cpu.p(), Width::byte); break;  // PHP
    case 0x09: ora(immediate); break;
    case 0x0A: modify_a<alu::asl>(); break;
    case 0x0B: phd(); break;
    case 0x0C: modify<alu::tsb>(absolute()); break;
    case 0x0D: ora(absolute()); break;
    case 0x0E: modify<alu::asl>(absolute()); break;
    case 0x0F: ora(absolute_long()); break;

    case 0x10: branch(!cpu.negative); break;
    case 0x11: ora(indirect_y(reading)); break;
    case 0x12: ora(indirect()); break;
    case 0x13: ora(stack_indirect_y()); break;
    case 0x14: modify<alu::trb>(direct()); break;
    case 0x15: ora(direct(cpu.x)); break;
    case 0x16: modify<alu::asl>(direct(cpu.x)); break;
    case 0x17: ora(indirect_long(cpu.y)); break;
    case 0x18: set_flag(cpu.carry, false); break;
    case 0x19: ora(absolute(cpu.y, reading)); break;
    case 0x1A: modify_a<alu::inc>(); break;
    case 0x1B: set_stack(cpu.a); break;  // TCS
    case 0x1C: modify<alu::trb>(absolute()); break;
    case 0x1D: ora(absolute(cpu.x, reading)); break;
    case 0x1E: modify<alu::asl>(absolute(cpu.x, writing)); break;
    case 0x1F: ora(absolute_long(cpu.x)); break;

    case 0x20: jsr(); break;
    case 0x21: and_a(indirect_x()); break;
    case 0x22: jsl(); break;
    case 0x23: and_a(stack_relative()); break;
    case 0x24: bit(direct()); break;
    case 0x25: and_a(direct()); break;
    case 0x26: modify<alu::rol>(direct()); break;
    case 0x27: and_a(indirect_long()); break;
    case 0x28: cpu.set_p(pull_register(Width::byte)); break;  // PLP
    case 0x29: and_a(immediate); break;
    case 0x2A: modify_a<alu::rol>(); break;
    case 0x2B: cpu.d = pull_new_register(Width::word); break;  // PLD
    case 0x2C: bit(absolute()); break;
    case 0x2D: and_a(absolute()); break;
    case 0x2E: modify<alu::rol>(absolute()); break;
    case 0x2F: and_a(absolute_long()); break;

    case 0x30: branch(cpu.negative); break;
    case 0x31: and_a(indirect_y(reading)); break;
    case 0x32: and_a(indirect()); break;
    case 0x33: and_a(stack_indirect_y()); break;
    case 0x34: bit(direct(cpu.x)); break;
    case 0x35: and_a(direct(cpu.x)); break;
    case 0x36: modify<alu::rol>(direct(cpu.x)); break;
    case 0x37: and_a(indirect_long(cpu.y)); break;
    case 0x38: set_flag(cpu.carry, true); break;
    case 0x39: and_a(absolute(cpu.y, reading)); break;
    case 0x3A: modify_a<alu::dec>(); break;
    case 0x3B: set_word(cpu.a, cpu.s); break;  // TSC
    case 0x3C: bit(absolute(cpu.x, reading)); break;
    case 0x3D: and_a(absolute(cpu.x, reading)); break;
    case 0x3E: modify<alu::rol>(absolute(cpu.x, writing)); break;
    case 0x3F: and_a(absolute_long(cpu.x)); break;

    case 0x40: rti(); break;
    case 0x41: eor(indirect_x()); break;
    case 0x42: fetch(); break;  // WDM
    case 0x43: eor(stack_relative()); break;
    case 0x44: move_block(-1); break;  // MVP
    case 0x45: eor(direct()); break;
    case 0x46: modify<alu::lsr>(direct()); break;
    case 0x47: eor(indirect_long()); break;
    case 0x48: push_register(cpu.a, cpu.memory_width); break;  // PHA
    case 0x49: eor(immediate); break;
    case 0x4A: modify_a<alu::lsr>(); break;
    case 0x4B: push_register(cpu.program_bank, Width::byte); break;  // PHK
    case 0x4C: cpu.pc = fetch_word(); break;                         // JMP addr
    case 0x4D: eor(absolute()); break;
    case 0x4E: modify<alu::lsr>(absolute()); break;
    case 0x4F: eor(absolute_long()); break;

    case 0x50: branch(!cpu.overflow); break;
    case 0x51: eor(indirect_y(reading)); break;
    case 0x52: eor(indirect()); break;
    case 0x53: eor(stack_indirect_y()); break;
    case 0x54: move_block(+1); break;  // MVN
    case 0x55: eor(direct(cpu.x)); break;
    case 0x56: modify<alu::lsr>(direct(cpu.x)); break;
    case 0x57: eor(indirect_long(cpu.y)); break;
    case 0x58: set_flag(cpu.irq_disable, false); break;
    case 0x59: eor(absolute(cpu.y, reading)); break;
    case 0x5A: push_register(cpu.y, cpu.index_width); break;  // PHY
    case 0x5B: set_word(cpu.d, cpu.a); break;                 // TCD
    case 0x5C: jump_long(absolute_long().low); break;         // JML long
    case 0x5D: eor(absolute(cpu.x, reading)); break;
    case 0x5E: modify<alu::lsr>(absolute(cpu.x, writing)); break;
    case 0x5F: eor(absolute_long(cpu.x)); break;

    case 0x60: rts(); break;
    case 0x61: adc(indirect_x()); break;
    case 0x62: push_address(long_relative()); break;  // PER
    case 0x63: adc(stack_relative()); break;
    case 0x64: stz(direct()); break;
    case 0x65: adc(direct()); break;
    case 0x66: modify<alu::ror>(direct()); break;
    case 0x67: adc(indirect_long()); break;
    case 0x68: alu::put_a(cpu, pull_register(cpu.memory_width)); break;  // PLA
    case 0x69: adc(immediate); break;
    case 0x6A: modify_a<alu::ror>(); break;
    case 0x6B: rtl(); break;
    case 0x6C: cpu.pc = load(within_bank(0, fetch_word()), Width::word); break;  // JMP (addr)
    case 0x6D: adc(absolute()); break;
    case 0x6E: modify<alu::ror>(absolute()); break;
    case 0x6F: adc(absolute_long()); break;

    case 0x70: branch(cpu.overflow); break;
    case 0x71: adc(indirect_y(reading)); break;
    case 0x72: adc(indirect()); break;
    case 0x73: adc(stack_indirect_y()); break;
    case 0x74: stz(direct(cpu.x)); break;
    case 0x75: adc(direct(cpu.x)); break;
    case 0x76: modify<alu::ror>(direct(cpu.x)); break;
    case 0x77: adc(indirect_long(cpu.y)); break;
    case 0x78: set_flag(cpu.irq_disable, true); break;
    case 0x79: adc(absolute(cpu.y, reading)); break;
    case 0x7A: cpu.y = pull_register(cpu.index_width); break;  // PLY
    case 0x7B: set_word(cpu.a, cpu.d); break;                  // TDC
    case 0x7C: jump_indexed(fetch_word()); break;              // JMP (addr,x)
    case 0x7D: adc(absolute(cpu.x, reading)); break;
    case 0x7E: modify<alu::ror>(absolute(cpu.x, writing)); break;
    case 0x7F: adc(absolute_long(cpu.x)); break;

    case 0x80: branch(true); break;
    case 0x81: sta(indirect_x()); break;
    case 0x82: cpu.pc = long_relative(); break;  // BRL
    case 0x83: sta(stack_relative()); break;
    case 0x84: store_index(cpu.y, direct()); break;
    case 0x85: sta(direct()); break;
    case 0x86: store_index(cpu.x, direct()); break;
    case 0x87: sta(indirect_long()); break;
    case 0x88: set_index(cpu.y, cpu.y - 1); break;  // DEY
    case 0x89: bit(immediate); break;
    case 0x8A: set_a(cpu.x); break;                               // TXA
    case 0x8B: push_register(cpu.data_bank, Width::byte); break;  // PHB
    case 0x8C: store_index(cpu.y, absolute()); break;
    case 0x8D: sta(absolute()); break;
    case 0x8E: store_index(cpu.x, absolute()); break;
    case 0x8F: sta(absolute_long()); break;

    case 0x90: branch(!cpu.carry); break;
    case 0x91: sta(indirect_y(writing)); break;
    case 0x92: sta(indirect()); break;
    case 0x93: sta(stack_indirect_y()); break;
    case 0x94: store_index(cpu.y, direct(cpu.x)); break;
    case 0x95: sta(direct(cpu.x)); break;
    case 0x96: store_index(cpu.x, direct(cpu.y)); break;
    case 0x97: sta(indirect_long(cpu.y)); break;
    case 0x98: set_a(cpu.y); break;  // TYA
    case 0x99: sta(absolute(cpu.y, writing)); break;
    case 0x9A: set_stack(cpu.x); break;         // TXS
    case 0x9B: set_index(cpu.y, cpu.x); break;  // TXY
    case 0x9C: stz(absolute()); break;
    case 0x9D: sta(absolute(cpu.x, writing)); break;
    case 0x9E: stz(absolute(cpu.x, writing)); break;
    case 0x9F: sta(absolute_long(cpu.x)); break;

    case 0xA0: load_index(cpu.y, immediate); break;
    case 0xA1: lda(indirect_x()); break;
    case 0xA2: load_index(cpu.x, immediate); break;
    case 0xA3: lda(stack_relative()); break;
    case 0xA4: load_index(cpu.y, direct()); break;
    case 0xA5: lda(direct()); break;
    case 0xA6: load_index(cpu.x, direct()); break;
    case 0xA7: lda(indirect_long()); break;
    case 0xA8: set_index(cpu.y, cpu.a); break;  // TAY
    case 0xA9: lda(immediate); break;
    case 0xAA: set_index(cpu.x, cpu.a); break;                         // TAX
    case 0xAB: cpu.data_bank = pull_new_register(Width::byte); break;  // PLB
    case 0xAC: load_index(cpu.y, absolute()); break;
    case 0xAD: lda(absolute()); break;
    case 0xAE: load_index(cpu.x, absolute()); break;
    case 0xAF: lda(absolute_long()); break;

    case 0xB0: branch(cpu.carry); break;
    case 0xB1: lda(indirect_y(reading)); break;
    case 0xB2: lda(indirect()); break;
    case 0xB3: lda(stack_indirect_y()); break;
    case 0xB4: load_index(cpu.y, direct(cpu.x)); break;
    case 0xB5: lda(direct(cpu.x)); break;
    case 0xB6: load_index(cpu.x, direct(cpu.y)); break;
    case 0xB7: lda(indirect_long(cpu.y)); break;
    case 0xB8: set_flag(cpu.overflow, false); break;
    case 0xB9: lda(absolute(cpu.y, reading)); break;
    case 0xBA: set_index(cpu.x, cpu.s); break;  // TSX
    case 0xBB: set_index(cpu.x, cpu.y); break;  // TYX
    case 0xBC: load_index(cpu.y, absolute(cpu.x, reading)); break;
    case 0xBD: lda(absolute(cpu.x, reading)); break;
    case 0xBE: load_index(cpu.x, absolute(cpu.y, reading)); break;
    case 0xBF: lda(absolute_long(cpu.x)); break;

    case 0xC0: compare_index(cpu.y, immediate); break;
    case 0xC1: cmp(indirect_x()); break;
    case 0xC2: set_status(cpu.p() & ~fetch()); break;  // REP
    case 0xC3: cmp(stack_relative()); break;
    case 0xC4: compare_index(cpu.y, direct()); break;
    case 0xC5: cmp(direct()); break;
    case 0xC6: modify<alu::dec>(direct()); break;
    case 0xC7: cmp(indirect_long()); break;
    case 0xC8: set_index(cpu.y, cpu.y + 1); break;  // INY
    case 0xC9: cmp(immediate); break;
    case 0xCA: set_index(cpu.x, cpu.x - 1); break;  // DEX
    case 0xCB: halt(Halt::waiting); break;          // WAI
    case 0xCC: compare_index(cpu.y, absolute()); break;
    case 0xCD: cmp(absolute()); break;
    case 0xCE: modify<alu::dec>(absolute()); break;
    case 0xCF: cmp(absolute_long()); break;

    case 0xD0: branch(!cpu.zero); break;
    case 0xD1: cmp(indirect_y(reading)); break;
    case 0xD2: cmp(indirect()); break;
    case 0xD3: cmp(stack_indirect_y()); break;
    case 0xD4: push_address(load(direct_unwrapped(), Width::word)); break;  // PEI
    case 0xD5: cmp(direct(cpu.x)); break;
    case 0xD6: modify<alu::dec>(direct(cpu.x)); break;
    case 0xD7: cmp(indirect_long(cpu.y)); break;
    case 0xD8: set_flag(cpu.decimal, false); break;
    case 0xD9: cmp(absolute(cpu.y, reading)); break;
    case 0xDA: push_register(cpu.x, cpu.index_width); break;  // PHX
    case 0xDB: halt(Halt::stopped); break;                    // STP
    case 0xDC: jump_long(load_long(fetch_word())); break;     // JML [addr]
    case 0xDD: cmp(absolute(cpu.x, reading)); break;
    case 0xDE: modify<alu::dec>(absolute(cpu.x, writing)); break;
    case 0xDF: cmp(absolute_long(cpu.x)); break;

    case 0xE0: compare_index(cpu.x, immediate); break;
    case 0xE1: sbc(indirect_x()); break;
    case 0xE2: set_status(cpu.p() | fetch()); break;  // SEP
    case 0xE3: sbc(stack_relative()); break;
    case 0xE4: compare_index(cpu.x, direct()); break;
    case 0xE5: sbc(direct()); break;
    case 0xE6: modify<alu::inc>(direct()); break;
    case 0xE7: sbc(indirect_long()); break;
    case 0xE8: set_index(cpu.x, cpu.x + 1); break;  // INX
    case 0xE9: sbc(immediate); break;
    case 0xEA: bus.idle(); break;  // NOP
    case 0xEB: xba(); break;
    case 0xEC: compare_index(cpu.x, absolute()); break;
    case 0xED: sbc(absolute()); break;
    case 0xEE: modify<alu::inc>(absolute()); break;
    case 0xEF: sbc(absolute_long()); break;

    case 0xF0: branch(cpu.zero); break;
    case 0xF1: sbc(indirect_y(reading)); break;
    case 0xF2: sbc(indirect()); break;
    case 0xF3: sbc(stack_indirect_y()); break;
    case 0xF4: push_address(fetch_word()); break;  // PEA
    case 0xF5: sbc(direct(cpu.x)); break;
    case 0xF6: modify<alu::inc>(direct(cpu.x)); break;
    case 0xF7: sbc(indirect_long(cpu.y)); break;
    case 0xF8: set_flag(cpu.decimal, true); break;
    case 0xF9: sbc(absolute(cpu.y, reading)); break;
    case 0xFA: cpu.x = pull_register(cpu.index_width); break;  // PLX
    case 0xFB: xce(); break;
    case 0xFC: jsr_indexed(); break;
    case 0xFD: sbc(absolute(cpu.x, reading)); break;
    case 0xFE: modify<alu::inc>(absolute(cpu.x, writing)); break;
    case 0xFF: sbc(absolute_long(cpu.x)); break;
  }
}

}  // namespace byteyard::emu::wdc65816
