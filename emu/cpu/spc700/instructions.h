#pragma once

#include <cstdint>

#include "emu/cpu/spc700/addressing.h"
#include "emu/cpu/spc700/alu.h"

namespace byteyard::emu::spc700 {

// What each instruction does once its opcode has been fetched.
template <SystemBus Bus>
class Instructions : public Addressing<Bus> {
  using Base = Addressing<Bus>;

 public:
  using Base::Base;

  void execute();  // In opcodes.h.

 private:
  using Base::absolute, Base::direct, Base::immediate, Base::in_direct_page, Base::pointed_to;
  using Base::bus, Base::cpu;
  using Base::fetch, Base::pop, Base::push, Base::read_direct_word, Base::read_word;
  using Base::indirect_x, Base::indirect_y;

  // The vectors of TCALL 0 to 15 run downwards from here. BRK shares the first.
  static constexpr Word call_table = 0xFFDE;

  // The operands of an instruction that works from memory to memory.
  struct Pair {
    Byte source;
    Word target;
  };

  Pair to_direct(Word source) {
    const Byte value = bus.read(source);
    return {value, direct()};
  }

  Pair y_to_x() {
    const Byte value = bus.read(pointed_to(cpu.y));
    return {value, in_direct_page(cpu.x)};
  }

  void load(Byte& target, Word address) { target = alu::result(cpu, bus.read(address)); }

  // A store reads its target first, and so clears a timer's counter.
  void store(Word address, Byte value) {
    bus.read(address);
    bus.write(address, value);
  }

  void store(Pair pair) { store(pair.target, pair.source); }
  void copy(Pair pair) { bus.write(pair.target, pair.source); }

  void load_and_advance() {
    load(cpu.a, pointed_to(cpu.x++));
    bus.idle(1);
  }

  void store_and_advance() {
    bus.idle(1);
    bus.write(pointed_to(cpu.x++), cpu.a);
  }

  void transfer(Byte& target, Byte value) {
    bus.idle(1);
    target = alu::result(cpu, value);
  }

  // Changes a register or a flag, and nothing else.
  template <typename Value>
  void assign(Value& target, Value value, int cycles) {
    bus.idle(cycles);
    target = value;
  }

  void clrv() {
    bus.idle(1);
    cpu.overflow = cpu.half_carry = false;
  }

  template <alu::Binary Operation>
  void combine(Word address) {
    cpu.a = Operation(cpu, cpu.a, bus.read(address));
  }

  template <alu::Binary Operation>
  void combine(Pair pair) {
    bus.write(pair.target, Operation(cpu, bus.read(pair.target), pair.source));
  }

  void compare(Byte value, Word address) { alu::cmp(cpu, value, bus.read(address)); }

  void compare(Pair pair) {
    alu::cmp(cpu, bus.read(pair.target), pair.source);
    bus.idle(1);
  }

  template <alu::Unary Operation>
  void modify(Word address) {
    bus.write(address, Operation(cpu, bus.read(address)));
  }

  template <alu::Unary Operation>
  void modify_register(Byte& target) {
    bus.idle(1);
    target = Operation(cpu, target);
  }

  void calculate(void (*operation)(Registers&), int cycles) {
    bus.idle(cycles);
    operation(cpu);
  }

  Word word_operand() {
    const Word value = read_direct_word(direct());
    bus.idle(1);
    return value;
  }

  void store_word() {
    const Word address = direct();
    store(address, cpu.a);
    bus.write(in_direct_page(address + 1), cpu.y);
  }

  void add_to_word(int amount) {
    const Word low_address = direct();
    const Word high_address = in_direct_page(low_address + 1);
    Word value = bus.read(low_address) + amount;
    bus.write(low_address, value);
    value += bus.read(high_address) << 8;
    bus.write(high_address, value >> 8);
    alu::word_result(cpu, value);
  }

  static Byte with_bit(Byte value, int bit, bool is_set) {
    return (value & ~(1 << bit)) | int{is_set} << bit;
  }

  void set_bit(int bit, bool is_set) {
    const Word address = direct();
    bus.write(address, with_bit(bus.read(address), bit, is_set));
  }

  void test_and_change(bool sets) {
    const Word address = absolute();
    const Byte value = bus.read(address);
    alu::result(cpu, cpu.a - value);
    store(address, sets ? value | cpu.a : value & ~cpu.a);
  }

  // addr.bit: a 13-bit address below the bit's number.
  struct MemoryBit {
    Word address;
    int number;
    Byte byte;

    bool is_set() const { return (byte >> number & 1) != 0; }
  };

  MemoryBit memory_bit() {
    const Word operand = absolute();
    const Word address = operand & 0x1FFF;
    return {address, operand >> 13, bus.read(address)};
  }

  void and_carry(bool value) { cpu.carry = cpu.carry && value; }
  void or_carry(bool value) { assign(cpu.carry, cpu.carry || value, 1); }
  void eor_carry(bool value) { assign(cpu.carry, cpu.carry != value, 1); }

  void store_carry(MemoryBit bit) {
    bus.idle(1);
    bus.write(bit.address, with_bit(bit.byte, bit.number, cpu.carry));
  }

  void invert(MemoryBit bit) { bus.write(bit.address, bit.byte ^ 1 << bit.number); }

  void branch(bool is_taken) {
    const auto offset = static_cast<std::int8_t>(fetch());
    if (is_taken) {
      bus.idle(2);
      cpu.pc += offset;
    }
  }

  void branch_on_bit(int bit, bool is_set) {
    const Byte value = bus.read(direct());
    bus.idle(1);
    branch((value >> bit & 1) == int{is_set});
  }

  void cbne(Word address) {
    const Byte value = bus.read(address);
    bus.idle(1);
    branch(value != cpu.a);
  }

  void dbnz(Word address) {
    const Byte value = bus.read(address) - 1;
    bus.write(address, value);
    branch(value != 0);
  }

  void dbnz_y() {
    bus.idle(2);
    branch(--cpu.y != 0);
  }

  void push_pc() {
    push(cpu.pc >> 8);
    push(cpu.pc);
  }

  void call(Word target, int cycles) {
    bus.idle(cycles);
    push_pc();
    cpu.pc = target;
  }

  void tcall(int number) {
    bus.idle(3);
    push_pc();
    cpu.pc = read_word(call_table - 2 * number);
  }

  void brk() {
    push_pc();
    push_register(cpu.psw());
    cpu.broke = true;
    cpu.interrupts = false;
    cpu.pc = read_word(call_table);
  }

  void ret() {
    const Byte low = pop_register();
    cpu.pc = join(pop(), low);
  }

  void reti() {
    cpu.set_psw(pop());
    ret();
  }

  void push_register(Byte value) {
    bus.idle(2);
    push(value);
  }

  Byte pop_register() {
    bus.idle(2);
    return pop();
  }
};

}  // namespace byteyard::emu::spc700
