#pragma once

#include <cstdint>
#include <utility>

#include "emu/cpu/wdc65816/addressing.h"
#include "emu/cpu/wdc65816/alu.h"

namespace byteyard::emu::wdc65816 {

// Where in bank 0 a handler's address lies, for each of the two modes.
struct Vector {
  Word native;
  Word emulation;
};

inline constexpr Vector cop_vector{0xFFE4, 0xFFF4};
inline constexpr Vector brk_vector{0xFFE6, 0xFFFE};
inline constexpr Vector nmi_vector{0xFFEA, 0xFFFA};
inline constexpr Vector irq_vector{0xFFEE, 0xFFFE};
inline constexpr Word reset_vector = 0xFFFC;

// What each instruction does once its opcode has been fetched.
template <SystemBus Bus>
class Instructions : public Addressing<Bus> {
  using Base = Addressing<Bus>;

 public:
  using Base::Base;

  void execute();  // In opcodes.h.

  void hardware_interrupt(Vector vector) {
    bus.fetch(cpu.program_address());
    bus.idle();
    enter_handler(vector, cpu.emulation ? cpu.p() & ~flag::narrow_index : cpu.p());
  }

 private:
  using Base::absolute, Base::absolute_long, Base::direct, Base::direct_unwrapped;
  using Base::bus, Base::cpu;
  using Base::fetch, Base::fetch_word, Base::load, Base::load_long, Base::store;
  using Base::indirect, Base::indirect_long, Base::indirect_x, Base::indirect_y;
  using Base::pull, Base::pull_unwrapped, Base::push, Base::push_unwrapped, Base::rewrap_stack;
  using Base::stack_indirect_y, Base::stack_relative, Base::within_bank;

  Word load_data(auto operand) { return load(operand, cpu.memory_width); }

  void lda(auto operand) { alu::load_a(cpu, load_data(operand)); }
  void ora(auto operand) { alu::load_a(cpu, cpu.a | load_data(operand)); }
  void and_a(auto operand) { alu::load_a(cpu, cpu.a & load_data(operand)); }
  void eor(auto operand) { alu::load_a(cpu, cpu.a ^ load_data(operand)); }
  void adc(auto operand) { alu::add(cpu, load_data(operand), false); }
  void sbc(auto operand) { alu::add(cpu, load_data(operand), true); }
  void cmp(auto operand) { alu::compare(cpu, cpu.a, load_data(operand), cpu.memory_width); }
  void bit(Operand operand) { alu::bit(cpu, load_data(operand)); }
  void bit(Immediate operand) { cpu.zero = (load_data(operand) & cpu.a) == 0; }
  void sta(Operand operand) { store(operand, cpu.a, cpu.memory_width); }
  void stz(Operand operand) { store(operand, 0, cpu.memory_width); }

  void load_index(Word& index, auto operand) {
    index = alu::result(cpu, load(operand, cpu.index_width), cpu.index_width);
  }

  void compare_index(Word index, auto operand) {
    alu::compare(cpu, index, load(operand, cpu.index_width), cpu.index_width);
  }

  void store_index(Word index, Operand operand) { store(operand, index, cpu.index_width); }

  template <alu::Modifier Operation>
  void modify(Operand operand) {
    const Word value = Operation(cpu, load_data(operand));
    bus.idle();
    if (cpu.memory_width == Width::word) {
      bus.write(operand.high, value >> 8);
    }
    bus.write(operand.low, value);
  }

  template <alu::Modifier Operation>
  void modify_a() {
    bus.idle();
    alu::put_a(cpu, Operation(cpu, cpu.a & mask_of(cpu.memory_width)));
  }

  void set_a(Word value) {
    bus.idle();
    alu::load_a(cpu, value);
  }

  void set_index(Word& index, Word value) {
    bus.idle();
    index = alu::result(cpu, value, cpu.index_width);
  }

  void set_word(Word& target, Word value) {
    bus.idle();
    target = alu::result(cpu, value, Width::word);
  }

  void set_stack(Word value) {
    bus.idle();
    cpu.set_s(value);
  }

  void set_flag(bool& target, bool value) {
    bus.idle();
    target = value;
  }

  void set_status(Byte value) {
    bus.idle();
    cpu.set_p(value);
  }

  void xba() {
    bus.idle();
    bus.idle();
    cpu.a = join(cpu.a, cpu.a >> 8);
    alu::result(cpu, cpu.a, Width::byte);
  }

  void xce() {
    std::swap(cpu.carry, cpu.emulation);
    set_status(cpu.p());
    rewrap_stack();
  }

  void push_register(Word value, Width width) {
    bus.idle();
    push(value, width);
  }

  Word pull_register(Width width) {
    bus.idle();
    bus.idle();
    return alu::result(cpu, pull(width), width);
  }

  Word pull_new_register(Width width) {
    bus.idle();
    bus.idle();
    const Word value = pull_unwrapped(width);
    rewrap_stack();
    return alu::result(cpu, value, width);
  }

  void push_address(Word value) {
    push_unwrapped(value, Width::word);
    rewrap_stack();
  }

  void phd() {
    bus.idle();
    push_address(cpu.d);
  }

  Word long_relative() {
    const Word offset = fetch_word();
    bus.idle();
    return cpu.pc + offset;
  }

  void branch(bool is_taken) {
    const auto offset = static_cast<std::int8_t>(fetch());
    if (!is_taken) {
      return;
    }
    const Word target = cpu.pc + offset;
    if (cpu.emulation && target >> 8 != cpu.pc >> 8) {
      bus.idle();
    }
    bus.idle();
    cpu.pc = target;
  }

  void jump_long(Long target) {
    cpu.pc = target;
    cpu.program_bank = target >> 16;
  }

  void jump_indexed(Word table) {
    bus.idle();
    cpu.pc = load(within_bank(cpu.program_bank, table + cpu.x), Width::word);
  }

  void jsr() {
    const Word target = fetch_word();
    push_register(cpu.pc - 1, Width::word);
    cpu.pc = target;
  }

  void jsr_indexed() {
    const Byte low = fetch();
    push_address(cpu.pc);
    jump_indexed(join(fetch(), low));
  }

  void jsl() {
    const Word offset = fetch_word();
    push_unwrapped(cpu.program_bank, Width::byte);
    bus.idle();
    const Byte bank = fetch();
    push_address(cpu.pc - 1);
    jump_long(in_bank(bank, offset));
  }

  void rts() {
    bus.idle();
    bus.idle();
    cpu.pc = pull(Width::word) + 1;
    bus.idle();
  }

  void rtl() {
    bus.idle();
    bus.idle();
    cpu.pc = pull_unwrapped(Width::word) + 1;
    cpu.program_bank = pull_unwrapped(Width::byte);
    rewrap_stack();
  }

  void rti() {
    cpu.set_p(pull_register(Width::byte));
    cpu.pc = pull(Width::word);
    if (!cpu.emulation) {
      cpu.program_bank = pull(Width::byte);
    }
  }

  void software_interrupt(Vector vector) {
    fetch();
    enter_handler(vector, cpu.p());
  }

  void enter_handler(Vector vector, Byte status) {
    if (!cpu.emulation) {
      push(cpu.program_bank, Width::byte);
    }
    push(cpu.pc, Width::word);
    push(status, Width::byte);
    cpu.irq_disable = true;
    cpu.decimal = false;
    jump_long(load(within_bank(0, cpu.emulation ? vector.emulation : vector.native), Width::word));
  }

  // Moves one byte, and stays on the instruction while there are more.
  void move_block(int direction) {
    cpu.data_bank = fetch();
    const Byte source_bank = fetch();
    const Byte value = bus.read(in_bank(source_bank, cpu.x));
    bus.write(in_bank(cpu.data_bank, cpu.y), value);
    bus.idle();
    bus.idle();
    cpu.x = (cpu.x + direction) & mask_of(cpu.index_width);
    cpu.y = (cpu.y + direction) & mask_of(cpu.index_width);
    if (cpu.a-- != 0) {
      cpu.pc -= 3;
    }
  }

  void halt(Halt kind) {
    bus.idle();
    bus.idle();
    cpu.halt = kind;
    bus.halted();
  }
};

}  // namespace byteyard::emu::wdc65816
