#pragma once

#include <concepts>

#include "emu/cpu/spc700/registers.h"

namespace byteyard::emu::spc700 {

// A read or a write is one cycle.
template <typename Bus>
concept SystemBus = requires(Bus bus, Word address, Byte value, int cycles) {
  { bus.read(address) } -> std::same_as<Byte>;
  bus.write(address, value);
  bus.idle(cycles);
};

// The addressing modes, each of which gives its operand's address, and the stack.
template <SystemBus Bus>
class Addressing {
 public:
  Addressing(Registers& registers, Bus& system_bus) : cpu(registers), bus(system_bus) {}

 protected:
  [[gnu::always_inline]] Byte fetch() { return bus.read(cpu.pc++); }

  // #imm
  Word immediate() { return cpu.pc++; }

  // !addr
  Word absolute() {
    const Byte low = fetch();
    return join(fetch(), low);
  }

  // !addr+x and !addr+y
  Word absolute(Byte index) {
    const Word base = absolute();
    bus.idle(1);
    return base + index;
  }

  // dp
  Word direct() { return in_direct_page(fetch()); }

  // dp+x and dp+y
  Word direct(Byte index) {
    const Byte offset = fetch();
    bus.idle(1);
    return in_direct_page(offset + index);
  }

  // (x) and (y)
  Word pointed_to(Byte index) {
    bus.idle(1);
    return in_direct_page(index);
  }

  // [dp+x]
  Word indirect_x() { return read_direct_word(direct(cpu.x)); }

  // [dp]+y
  Word indirect_y() {
    const Word base = read_direct_word(direct());
    bus.idle(1);
    return base + cpu.y;
  }

  Word in_direct_page(Byte offset) const { return join(cpu.direct_page ? 1 : 0, offset); }

  // A word in the direct page wraps within it.
  Word read_direct_word(Word address) {
    const Byte low = bus.read(address);
    return join(bus.read(in_direct_page(address + 1)), low);
  }

  Word read_word(Word address) {
    const Byte low = bus.read(address);
    return join(bus.read(address + 1), low);
  }

  void push(Byte value) { bus.write(join(1, cpu.sp--), value); }
  Byte pop() { return bus.read(join(1, ++cpu.sp)); }

  Registers& cpu;
  Bus& bus;
};

}  // namespace byteyard::emu::spc700
