#pragma once

#include <cstdint>

#include "emu/cpu/z80/registers.h"

namespace byteyard::emu::z80 {

// What a Z80 is wired to. The bus keeps the time: it hears of each machine cycle and each idle
// T-state in the chip's own order, and may add wait states to any of them.
template <typename Type>
concept SystemBus = requires(Type bus, Word address, Byte value, int t_states) {
  value = bus.fetch(address);  // 4 T-states
  value = bus.read(address);   // 3
  bus.write(address, value);   // 3
  value = bus.in(address);     // 4
  bus.out(address, value);     // 4
  value = bus.acknowledge();   // 6; the byte that the interrupting device supplies
  bus.idle(t_states);
  bus.unassigned(value);  // Notice that ED and this byte did nothing. Emulators hang traps on it.
};

// An opcode is laid out as gg tttsss, and tttsss is also pp.q.sss.
struct Fields {
  constexpr explicit Fields(Byte opcode)
      : group(opcode >> 6), target(opcode >> 3 & 7), source(opcode & 7) {}

  constexpr int pair() const { return target >> 1; }
  constexpr bool is_second_form() const { return (target & 1) != 0; }

  int group;
  int target;
  int source;
};

// In a register field, this number names the byte at HL.
inline constexpr int memory_operand = 6;

// The steps that instructions are made of. It is two references, and is passed by value.
template <SystemBus Bus>
struct Core {
  Registers& cpu;
  Bus& bus;

  Byte fetch_opcode() const {
    cpu.refresh(1);
    return bus.fetch(cpu.pc++);
  }

  Byte next_byte() const { return bus.read(cpu.pc++); }

  Word next_word() const {
    const Byte lower = next_byte();
    return join(next_byte(), lower);
  }

  Word read_word(Word address) const {
    const Byte lower = bus.read(address);
    cpu.wz = address + 1;
    return join(bus.read(cpu.wz), lower);
  }

  void write_word(Word address, Word value) const {
    bus.write(address, low(value));
    cpu.wz = address + 1;
    bus.write(cpu.wz, high(value));
  }

  // Every push follows one T-state in which SP is decremented.
  void push(Word value) const {
    bus.idle(1);
    bus.write(--cpu.sp, high(value));
    bus.write(--cpu.sp, low(value));
  }

  Word pop() const {
    const Byte lower = bus.read(cpu.sp++);
    return join(bus.read(cpu.sp++), lower);
  }

  void jump(Word address) const { cpu.pc = cpu.wz = address; }

  void call(Word address) const {
    push(cpu.pc);
    jump(address);
  }

  // Reads the d of (IX+d) and gives the address.
  Word displace(Word index) const {
    cpu.wz = index + static_cast<std::int8_t>(next_byte());
    return cpu.wz;
  }

  // B, C, D, E, H, L, -, A. A prefix puts an index register in the place of `hl`.
  Byte get(int number, Word hl) const {
    switch (number) {
      case 0: return high(cpu.bc);
      case 1: return low(cpu.bc);
      case 2: return high(cpu.de);
      case 3: return low(cpu.de);
      case 4: return high(hl);
      case 5: return low(hl);
      default: return cpu.a;
    }
  }

  void set(int number, Word& hl, Byte value) const {
    switch (number) {
      case 0: set_high(cpu.bc, value); break;
      case 1: set_low(cpu.bc, value); break;
      case 2: set_high(cpu.de, value); break;
      case 3: set_low(cpu.de, value); break;
      case 4: set_high(hl, value); break;
      case 5: set_low(hl, value); break;
      default: cpu.a = value; break;
    }
  }

  Word& pair(int number, Word& hl) const {
    switch (number) {
      case 0: return cpu.bc;
      case 1: return cpu.de;
      case 2: return hl;
      default: return cpu.sp;
    }
  }

  // NZ, Z, NC, C, PO, PE, P, M.
  bool holds(int condition) const {
    constexpr Byte tested[] = {flag::zero, flag::carry, flag::parity, flag::sign};
    return ((cpu.f & tested[condition >> 1]) != 0) == ((condition & 1) != 0);
  }
};

}  // namespace byteyard::emu::z80
