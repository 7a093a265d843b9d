#pragma once

#include <concepts>

#include "emu/cpu/wdc65816/registers.h"

namespace byteyard::emu::wdc65816 {

// Each call but `halted` is one CPU cycle, and the bus decides how long it takes.
template <typename Bus>
concept SystemBus = requires(Bus bus, Long address, Byte value) {
  { bus.fetch(address) } -> std::same_as<Byte>;  // A read of the instruction stream.
  { bus.read(address) } -> std::same_as<Byte>;
  bus.write(address, value);
  bus.idle();
  bus.halted();  // WAI or STP has run, so the machine need not test for them after each step.
};

// Where an operand's two bytes lie. The modes differ in how the second follows the first.
struct Operand {
  Long low;
  Long high;
};

struct Immediate {};

// Indexing costs a write a cycle always, and a read only when the address needs a carry.
enum class Access { reading, writing };

// The addressing modes and the stack, one bus cycle to a line.
template <SystemBus Bus>
class Addressing {
 public:
  Addressing(Registers& registers, Bus& system_bus) : cpu(registers), bus(system_bus) {}

 protected:
  [[gnu::always_inline]] Byte fetch() { return bus.fetch(in_bank(cpu.program_bank, cpu.pc++)); }

  [[gnu::always_inline]] Word fetch_word() {
    const Byte low = fetch();
    return join(fetch(), low);
  }

  Word load(Immediate /*mode*/, Width width) {
    const Byte low = fetch();
    return width == Width::word ? join(fetch(), low) : low;
  }

  Word load(Operand operand, Width width) {
    const Byte low = bus.read(operand.low);
    return width == Width::word ? join(bus.read(operand.high), low) : low;
  }

  void store(Operand operand, Word value, Width width) {
    bus.write(operand.low, value);
    if (width == Width::word) {
      bus.write(operand.high, value >> 8);
    }
  }

  static Operand across_banks(Long address) {
    return {address & address_mask, (address + 1) & address_mask};
  }

  static Operand within_bank(Byte bank, Word offset) {
    return {in_bank(bank, offset), in_bank(bank, offset + 1)};
  }

  // addr
  Operand absolute() { return across_banks(in_bank(cpu.data_bank, fetch_word())); }

  // addr,x and addr,y
  Operand absolute(Word index, Access access) { return indexed(fetch_word(), index, access); }

  // long and long,x
  Operand absolute_long(Word index = 0) {
    const Word offset = fetch_word();
    return across_banks(in_bank(fetch(), offset) + index);
  }

  // dp
  Operand direct() { return in_direct_page(fetch_direct_offset()); }

  // dp,x and dp,y
  Operand direct(Word index) {
    const Byte offset = fetch_direct_offset();
    bus.idle();
    return in_direct_page(offset + index);
  }

  // dp, for the instructions that the 6502 lacks: they never wrap within the page.
  Operand direct_unwrapped() { return within_bank(0, cpu.d + fetch_direct_offset()); }

  // (dp)
  Operand indirect() { return across_banks(in_bank(cpu.data_bank, load(direct(), Width::word))); }

  // (dp,x)
  Operand indirect_x() {
    Operand pointer = direct(cpu.x);
    if (cpu.emulation) {
      // The pointer stays in one page. The vectors also carry it into bank 1 when D is near $FFFF,
      // which a SNES cannot tell from bank 0.
      const bool carries = !is_direct_page_aligned() && pointer.low < cpu.d;
      const Byte bank = carries ? 1 : 0;
      pointer = {in_bank(bank, pointer.low),
                 in_bank(bank, join(pointer.low >> 8, pointer.low + 1))};
    }
    return across_banks(in_bank(cpu.data_bank, load(pointer, Width::word)));
  }

  // (dp),y
  Operand indirect_y(Access access) { return indexed(load(direct(), Width::word), cpu.y, access); }

  // [dp] and [dp],y
  Operand indirect_long(Word index = 0) {
    return across_banks(load_long(direct_unwrapped().low) + index);
  }

  // sr,s
  Operand stack_relative() {
    const Byte offset = fetch();
    bus.idle();
    return within_bank(0, cpu.s + offset);
  }

  // (sr,s),y
  Operand stack_indirect_y() {
    const Word pointer = load(stack_relative(), Width::word);
    bus.idle();
    return across_banks(in_bank(cpu.data_bank, pointer) + cpu.y);
  }

  Long load_long(Word pointer) {
    const Word offset = load(within_bank(0, pointer), Width::word);
    return in_bank(bus.read(in_bank(0, pointer + 2)), offset);
  }

  void push(Word value, Width width) {
    if (width == Width::word) {
      bus.write(cpu.s, value >> 8);
      cpu.set_s(cpu.s - 1);
    }
    bus.write(cpu.s, value);
    cpu.set_s(cpu.s - 1);
  }

  Word pull(Width width) {
    cpu.set_s(cpu.s + 1);
    const Byte low = bus.read(cpu.s);
    if (width == Width::byte) {
      return low;
    }
    cpu.set_s(cpu.s + 1);
    return join(bus.read(cpu.s), low);
  }

  // Instructions that the 6502 lacks let S leave page 1 until they end with `rewrap_stack`.
  void push_unwrapped(Word value, Width width) {
    if (width == Width::word) {
      bus.write(cpu.s--, value >> 8);
    }
    bus.write(cpu.s--, value);
  }

  Word pull_unwrapped(Width width) {
    const Byte low = bus.read(++cpu.s);
    return width == Width::word ? join(bus.read(++cpu.s), low) : low;
  }

  void rewrap_stack() { cpu.set_s(cpu.s); }

  Registers& cpu;
  Bus& bus;

 private:
  bool is_direct_page_aligned() const { return (cpu.d & 0xFF) == 0; }

  Byte fetch_direct_offset() {
    const Byte offset = fetch();
    if (!is_direct_page_aligned()) {
      bus.idle();
    }
    return offset;
  }

  Operand in_direct_page(Word offset) const {
    if (cpu.emulation && is_direct_page_aligned()) {
      return {join(cpu.d >> 8, offset), join(cpu.d >> 8, offset + 1)};
    }
    return within_bank(0, cpu.d + offset);
  }

  Operand indexed(Word base, Word index, Access access) {
    const bool carries = (base & 0xFF) + index > 0xFF;
    if (access == Access::writing || cpu.index_width == Width::word || carries) {
      bus.idle();
    }
    return across_banks(in_bank(cpu.data_bank, base) + index);
  }
};

}  // namespace byteyard::emu::wdc65816
