#pragma once

#include "emu/cpu/spc700/instructions.h"

namespace byteyard::emu::spc700 {

// The opcode map is one switch, so that it compiles to one jump.
template <SystemBus Bus>
void Instructions<Bus>::execute() {  // NOLINT(readability-function-size)
  switch (fetch()) {
    case 0x00: bus.idle(1); break;  // NOP
    case 0x01: tcall(0); break;
    case 0x02: set_bit(0, true); break;
    case 0x03: branch_on_bit(0, true); break;
    case 0x04: combine<alu::bit_or>(direct()); break;
    case 0x05: combine<alu::bit_or>(absolute()); break;
    case 0x06: combine<alu::bit_or>(pointed_to(cpu.x)); break;
    case 0x07: combine<alu::bit_or>(indirect_x()); break;
    case 0x08: combine<alu::bit_or>(immediate()); break;
    case 0x09: combine<alu::bit_or>(to_direct(direct())); break;
    case 0x0A: or_carry(memory_bit().is_set()); break;
    case 0x0B: modify<alu::asl>(direct()); break;
    case 0x0C: modify<alu::asl>(absolute()); break;
    case 0x0D: push_register(cpu.psw()); break;
    case 0x0E: test_and_change(true); break;  // TSET1
    case 0x0F: brk(); break;

    case 0x10: branch(!cpu.negative); break;
    case 0x11: tcall(1); break;
    case 0x12: set_bit(0, false); break;
    case 0x13: branch_on_bit(0, false); break;
    case 0x14: combine<alu::bit_or>(direct(cpu.x)); break;
    case 0x15: combine<alu::bit_or>(absolute(cpu.x)); break;
    case 0x16: combine<alu::bit_or>(absolute(cpu.y)); break;
    case 0x17: combine<alu::bit_or>(indirect_y()); break;
    case 0x18: combine<alu::bit_or>(to_direct(immediate())); break;
    case 0x19: combine<alu::bit_or>(y_to_x()); break;
    case 0x1A: add_to_word(-1); break;  // DECW
    case 0x1B: modify<alu::asl>(direct(cpu.x)); break;
    case 0x1C: modify_register<alu::asl>(cpu.a); break;
    case 0x1D: modify_register<alu::dec>(cpu.x); break;
    case 0x1E: compare(cpu.x, absolute()); break;
    case 0x1F: cpu.pc = read_word(absolute(cpu.x)); break;  // JMP [!addr+x]

    case 0x20: assign(cpu.direct_page, false, 1); break;  // CLRP
    case 0x21: tcall(2); break;
    case 0x22: set_bit(1, true); break;
    case 0x23: branch_on_bit(1, true); break;
    case 0x24: combine<alu::bit_and>(direct()); break;
    case 0x25: combine<alu::bit_and>(absolute()); break;
    case 0x26: combine<alu::bit_and>(pointed_to(cpu.x)); break;
    case 0x27: combine<alu::bit_and>(indirect_x()); break;
    case 0x28: combine<alu::bit_and>(immediate()); break;
    case 0x29: combine<alu::bit_and>(to_direct(direct())); break;
    case 0x2A: or_carry(!memory_bit().is_set()); break;
    case 0x2B: modify<alu::rol>(direct()); break;
    case 0x2C: modify<alu::rol>(absolute()); break;
    case 0x2D: push_register(cpu.a); break;
    case 0x2E: cbne(direct()); break;
    case 0x2F: branch(true); break;

    case 0x30: branch(cpu.negative); break;
    case 0x31: tcall(3); break;
    case 0x32: set_bit(1, false); break;
    case 0x33: branch_on_bit(1, false); break;
    case 0x34: combine<alu::bit_and>(direct(cpu.x)); break;
    case 0x35: combine<alu::bit_and>(absolute(cpu.x)); break;
    case 0x36: combine<alu::bit_and>(absolute(cpu.y)); break;
    case 0x37: combine<alu::bit_and>(indirect_y()); break;
    case 0x38: combine<alu::bit_and>(to_direct(immediate())); break;
    case 0x39: combine<alu::bit_and>(y_to_x()); break;
    case 0x3A: add_to_word(+1); break;  // INCW
    case 0x3B: modify<alu::rol>(direct(cpu.x)); break;
    case 0x3C: modify_register<alu::rol>(cpu.a); break;
    case 0x3D: modify_register<alu::inc>(cpu.x); break;
    case 0x3E: compare(cpu.x, direct()); break;
    case 0x3F: call(absolute(), 3); break;

    case 0x40: assign(cpu.direct_page, true, 1); break;  // SETP
    case 0x41: tcall(4); break;
    case 0x42: set_bit(2, true); break;
    case 0x43: branch_on_bit(2, true); break;
    case 0x44: combine<alu::eor>(direct()); break;
    case 0x45: combine<alu::eor>(absolute()); break;
    case 0x46: combine<alu::eor>(pointed_to(cpu.x)); break;
    case 0x47: combine<alu::eor>(indirect_x()); break;
    case 0x48: combine<alu::eor>(immediate()); break;
    case 0x49: combine<alu::eor>(to_direct(direct())); break;
    case 0x4A: and_carry(memory_bit().is_set()); break;
    case 0x4B: modify<alu::lsr>(direct()); break;
    case 0x4C: modify<alu::lsr>(absolute()); break;
    case 0x4D: push_register(cpu.x); break;
    case 0x4E: test_and_change(false); break;        // TCLR1
    case 0x4F: call(join(0xFF, fetch()), 2); break;  // PCALL

    case 0x50: branch(!cpu.overflow); break;
    case 0x51: tcall(5); break;
    case 0x52: set_bit(2, false); break;
    case 0x53: branch_on_bit(2, false); break;
    case 0x54: combine<alu::eor>(direct(cpu.x)); break;
    case 0x55: combine<alu::eor>(absolute(cpu.x)); break;
    case 0x56: combine<alu::eor>(absolute(cpu.y)); break;
    case 0x57: combine<alu::eor>(indirect_y()); break;
    case 0x58: combine<alu::eor>(to_direct(immediate())); break;
    case 0x59: combine<alu::eor>(y_to_x()); break;
    case 0x5A: alu::compare_word(cpu, read_direct_word(direct())); break;
    case 0x5B: modify<alu::lsr>(direct(cpu.x)); break;
    case 0x5C: modify_register<alu::lsr>(cpu.a); break;
    case 0x5D: transfer(cpu.x, cpu.a); break;
    case 0x5E: compare(cpu.y, absolute()); break;
    case 0x5F: cpu.pc = absolute(); break;  // JMP !addr

    case 0x60: assign(cpu.carry, false, 1); break;  // CLRC
    case 0x61: tcall(6); break;
    case 0x62: set_bit(3, true); break;
    case 0x63: branch_on_bit(3, true); break;
    case 0x64: compare(cpu.a, direct()); break;
    case 0x65: compare(cpu.a, absolute()); break;
    case 0x66: compare(cpu.a, pointed_to(cpu.x)); break;
    case 0x67: compare(cpu.a, indirect_x()); break;
    case 0x68: compare(cpu.a, immediate()); break;
    case 0x69: compare(to_direct(direct())); break;
    case 0x6A: and_carry(!memory_bit().is_set()); break;
    case 0x6B: modify<alu::ror>(direct()); break;
    case 0x6C: modify<alu::ror>(absolute()); break;
    case 0x6D: push_register(cpu.y); break;
    case 0x6E: dbnz(direct()); break;
    case 0x6F: ret(); break;

    case 0x70: branch(cpu.overflow); break;
    case 0x71: tcall(7); break;
    case 0x72: set_bit(3, false); break;
    case 0x73: branch_on_bit(3, false); break;
    case 0x74: compare(cpu.a, direct(cpu.x)); break;
    case 0x75: compare(cpu.a, absolute(cpu.x)); break;
    case 0x76: compare(cpu.a, absolute(cpu.y)); break;
    case 0x77: compare(cpu.a, indirect_y()); break;
    case 0x78: compare(to_direct(immediate())); break;
    case 0x79: compare(y_to_x()); break;
    case 0x7A: alu::add_word(cpu, word_operand(), false); break;
    case 0x7B: modify<alu::ror>(direct(cpu.x)); break;
    case 0x7C: modify_register<alu::ror>(cpu.a); break;
    case 0x7D: transfer(cpu.a, cpu.x); break;
    case 0x7E: compare(cpu.y, direct()); break;
    case 0x7F: reti(); break;

    case 0x80: assign(cpu.carry, true, 1); break;  // SETC
    case 0x81: tcall(8); break;
    case 0x82: set_bit(4, true); break;
    case 0x83: branch_on_bit(4, true); break;
    case 0x84: combine<alu::adc>(direct()); break;
    case 0x85: combine<alu::adc>(absolute()); break;
    case 0x86: combine<alu::adc>(pointed_to(cpu.x)); break;
    case 0x87: combine<alu::adc>(indirect_x()); break;
    case 0x88: combine<alu::adc>(immediate()); break;
    case 0x89: combine<alu::adc>(to_direct(direct())); break;
    case 0x8A: eor_carry(memory_bit().is_set()); break;
    case 0x8B: modify<alu::dec>(direct()); break;
    case 0x8C: modify<alu::dec>(absolute()); break;
    case 0x8D: load(cpu.y, immediate()); break;
    case 0x8E: cpu.set_psw(pop_register()); break;
    case 0x8F: store(to_direct(immediate())); break;

    case 0x90: branch(!cpu.carry); break;
    case 0x91: tcall(9); break;
    case 0x92: set_bit(4, false); break;
    case 0x93: branch_on_bit(4, false); break;
    case 0x94: combine<alu::adc>(direct(cpu.x)); break;
    case 0x95: combine<alu::adc>(absolute(cpu.x)); break;
    case 0x96: combine<alu::adc>(absolute(cpu.y)); break;
    case 0x97: combine<alu::adc>(indirect_y()); break;
    case 0x98: combine<alu::adc>(to_direct(immediate())); break;
    case 0x99: combine<alu::adc>(y_to_x()); break;
    case 0x9A: alu::add_word(cpu, ~word_operand(), true); break;  // SUBW
    case 0x9B: modify<alu::dec>(direct(cpu.x)); break;
    case 0x9C: modify_register<alu::dec>(cpu.a); break;
    case 0x9D: transfer(cpu.x, cpu.sp); break;
    case 0x9E: calculate(alu::div, 11); break;
    case 0x9F: calculate(alu::xcn, 4); break;

    case 0xA0: assign(cpu.interrupts, true, 2); break;  // EI
    case 0xA1: tcall(10); break;
    case 0xA2: set_bit(5, true); break;
    case 0xA3: branch_on_bit(5, true); break;
    case 0xA4: combine<alu::sbc>(direct()); break;
    case 0xA5: combine<alu::sbc>(absolute()); break;
    case 0xA6: combine<alu::sbc>(pointed_to(cpu.x)); break;
    case 0xA7: combine<alu::sbc>(indirect_x()); break;
    case 0xA8: combine<alu::sbc>(immediate()); break;
    case 0xA9: combine<alu::sbc>(to_direct(direct())); break;
    case 0xAA: cpu.carry = memory_bit().is_set(); break;
    case 0xAB: modify<alu::inc>(direct()); break;
    case 0xAC: modify<alu::inc>(absolute()); break;
    case 0xAD: compare(cpu.y, immediate()); break;
    case 0xAE: cpu.a = pop_register(); break;
    case 0xAF: store_and_advance(); break;

    case 0xB0: branch(cpu.carry); break;
    case 0xB1: tcall(11); break;
    case 0xB2: set_bit(5, false); break;
    case 0xB3: branch_on_bit(5, false); break;
    case 0xB4: combine<alu::sbc>(direct(cpu.x)); break;
    case 0xB5: combine<alu::sbc>(absolute(cpu.x)); break;
    case 0xB6: combine<alu::sbc>(absolute(cpu.y)); break;
    case 0xB7: combine<alu::sbc>(indirect_y()); break;
    case 0xB8: combine<alu::sbc>(to_direct(immediate())); break;
    case 0xB9: combine<alu::sbc>(y_to_x()); break;
    case 0xBA: cpu.set_ya(alu::word_result(cpu, word_operand())); break;
    case 0xBB: modify<alu::inc>(direct(cpu.x)); break;
    case 0xBC: modify_register<alu::inc>(cpu.a); break;
    case 0xBD: assign(cpu.sp, cpu.x, 1); break;
    case 0xBE: calculate(alu::das, 2); break;
    case 0xBF: load_and_advance(); break;

    case 0xC0: assign(cpu.interrupts, false, 2); break;  // DI
    case 0xC1: tcall(12); break;
    case 0xC2: set_bit(6, true); break;
    case 0xC3: branch_on_bit(6, true); break;
    case 0xC4: store(direct(), cpu.a); break;
    case 0xC5: store(absolute(), cpu.a); break;
    case 0xC6: store(pointed_to(cpu.x), cpu.a); break;
    case 0xC7: store(indirect_x(), cpu.a); break;
    case 0xC8: compare(cpu.x, immediate()); break;
    case 0xC9: store(absolute(), cpu.x); break;
    case 0xCA: store_carry(memory_bit()); break;
    case 0xCB: store(direct(), cpu.y); break;
    case 0xCC: store(absolute(), cpu.y); break;
    case 0xCD: load(cpu.x, immediate()); break;
    case 0xCE: cpu.x = pop_register(); break;
    case 0xCF: calculate(alu::mul, 8); break;

    case 0xD0: branch(!cpu.zero); break;
    case 0xD1: tcall(13); break;
    case 0xD2: set_bit(6, false); break;
    case 0xD3: branch_on_bit(6, false); break;
    case 0xD4: store(direct(cpu.x), cpu.a); break;
    case 0xD5: store(absolute(cpu.x), cpu.a); break;
    case 0xD6: store(absolute(cpu.y), cpu.a); break;
    case 0xD7: store(indirect_y(), cpu.a); break;
    case 0xD8: store(direct(), cpu.x); break;
    case 0xD9: store(direct(cpu.y), cpu.x); break;
    case 0xDA: store_word(); break;
    case 0xDB: store(direct(cpu.x), cpu.y); break;
    case 0xDC: modify_register<alu::dec>(cpu.y); break;
    case 0xDD: transfer(cpu.a, cpu.y); break;
    case 0xDE: cbne(direct(cpu.x)); break;
    case 0xDF: calculate(alu::daa, 2); break;

    case 0xE0: clrv(); break;
    case 0xE1: tcall(14); break;
    case 0xE2: set_bit(7, true); break;
    case 0xE3: branch_on_bit(7, true); break;
    case 0xE4: load(cpu.a, direct()); break;
    case 0xE5: load(cpu.a, absolute()); break;
    case 0xE6: load(cpu.a, pointed_to(cpu.x)); break;
    case 0xE7: load(cpu.a, indirect_x()); break;
    case 0xE8: load(cpu.a, immediate()); break;
    case 0xE9: load(cpu.x, absolute()); break;
    case 0xEA: invert(memory_bit()); break;
    case 0xEB: load(cpu.y, direct()); break;
    case 0xEC: load(cpu.y, absolute()); break;
    case 0xED: assign(cpu.carry, !cpu.carry, 2); break;  // NOTC
    case 0xEE: cpu.y = pop_register(); break;

    case 0xF0: branch(cpu.zero); break;
    case 0xF1: tcall(15); break;
    case 0xF2: set_bit(7, false); break;
    case 0xF3: branch_on_bit(7, false); break;
    case 0xF4: load(cpu.a, direct(cpu.x)); break;
    case 0xF5: load(cpu.a, absolute(cpu.x)); break;
    case 0xF6: load(cpu.a, absolute(cpu.y)); break;
    case 0xF7: load(cpu.a, indirect_y()); break;
    case 0xF8: load(cpu.x, direct()); break;
    case 0xF9: load(cpu.x, direct(cpu.y)); break;
    case 0xFA: copy(to_direct(direct())); break;
    case 0xFB: load(cpu.y, direct(cpu.x)); break;
    case 0xFC: modify_register<alu::inc>(cpu.y); break;
    case 0xFD: transfer(cpu.y, cpu.a); break;
    case 0xFE: dbnz_y(); break;

    case 0xEF:  // SLEEP, and then STOP
    case 0xFF: assign(cpu.halted, true, 2); break;
  }
}

}  // namespace byteyard::emu::spc700
