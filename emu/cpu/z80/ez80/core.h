#pragma once

#include <cstdint>

#include "emu/cpu/z80/alu.h"
#include "emu/cpu/z80/core.h"
#include "emu/cpu/z80/ez80/registers.h"

namespace byteyard::emu::ez80 {

namespace alu = z80::alu;
using z80::Fields;
using z80::memory_operand;

// What an eZ80 is wired to. There are no wait states, so the CPU keeps the time.
// During a run, only a port may ask it.
template <typename Type>
concept SystemBus = requires(Type bus, Long address, Word port, Byte value) {
  value = bus.read(address);
  bus.write(address, value);
  address = bus.read_long(address);  // Three bytes, the lowest first.
  bus.write_long(address, address);
  value = bus.in(port);
  bus.out(port, value);
};

// In the two plain modes every width is known while compiling.
enum class Mode { z80, adl, suffixed };

// A call between modes leaves this on SPL, with the caller's ADL in bit 0.
inline constexpr Byte mode_marker = 0x02;

// The part of a Cpu that every instruction changes. A run keeps it in a local copy, which the host
// can hold in registers; in the Cpu, any byte written to memory might have changed it.
struct Pace {
  std::uint64_t cycles;
  Long pc;
  Long instruction;
  Byte fetches;

  explicit Pace(const Cpu& cpu)
      : cycles(cpu.cycles), pc(cpu.pc), instruction(cpu.instruction), fetches(cpu.fetches) {}

  void store(Cpu& cpu) const {
    cpu.cycles = cycles;
    cpu.pc = pc;
    cpu.instruction = instruction;
    cpu.fetches = fetches;
  }
};

// The steps that instructions are made of. Each byte on the bus takes a cycle.
template <SystemBus Bus, Mode Widths>
struct Core {
  static constexpr bool is_suffixed = Widths == Mode::suffixed;

  Cpu& cpu;
  Bus& bus;
  Pace& pace;

  bool adl() const { return is_suffixed ? cpu.adl : Widths == Mode::adl; }
  bool long_data() const { return is_suffixed ? cpu.long_data : Widths == Mode::adl; }
  bool long_immediate() const { return is_suffixed ? cpu.long_immediate : Widths == Mode::adl; }

  int bits() const { return long_data() ? 24 : 16; }
  Long trim(Long value) const { return value & (long_data() ? long_mask : word_mask); }
  Long locate(Long address, bool is_long) const {
    return is_long ? address & long_mask : cpu.mbase | (address & word_mask);
  }
  Long& sp() const { return long_data() ? cpu.spl : cpu.sps; }

  void idle(int cycles) const { pace.cycles += cycles; }

  Byte next_byte() const {
    const Long address = pace.pc;
    pace.pc = locate(address + 1, adl());
    ++pace.cycles;
    return bus.read(address);
  }

  Byte fetch_opcode() const {
    ++pace.fetches;
    return next_byte();
  }

  Long next_word() const {
    if constexpr (Widths == Mode::adl) {
      const Long address = pace.pc;
      pace.pc = (address + 3) & long_mask;
      pace.cycles += 3;
      return bus.read_long(address);
    } else {
      const Byte lower = next_byte();
      const Long word = join(next_byte(), lower);
      return long_immediate() ? word | next_byte() << 16 : word;
    }
  }

  // Reads the d of (IX+d) and gives the sum.
  Long displace(Long index) const { return trim(index + static_cast<std::int8_t>(next_byte())); }

  Byte read(Long address) const {
    ++pace.cycles;
    return bus.read(locate(address, long_data()));
  }

  void write(Long address, Byte value) const {
    ++pace.cycles;
    bus.write(locate(address, long_data()), value);
  }

  Long read_word(Long address) const {
    if (long_data()) {
      pace.cycles += 3;
      return bus.read_long(address & long_mask);
    }
    const Byte lower = read(address);
    return join(read(address + 1), lower);
  }

  void write_word(Long address, Long value) const {
    if (long_data()) {
      pace.cycles += 3;
      bus.write_long(address & long_mask, value);
    } else {
      write(address, low(value));
      write(address + 1, high(value));
    }
  }

  Byte in(Word port) const {
    cpu.cycles = ++pace.cycles;
    return bus.in(port);
  }

  void out(Word port, Byte value) const {
    cpu.cycles = ++pace.cycles;
    bus.out(port, value);
  }

  void push(Long value) const {
    sp() = trim(sp() - bits() / 8);
    write_word(sp(), value);
  }

  Long pop() const {
    const Long top = sp();
    sp() = trim(top + bits() / 8);
    return read_word(top);
  }

  void push_byte(Byte value, bool on_spl) const {
    Long& pointer = on_spl ? cpu.spl : cpu.sps;
    pointer = (pointer - 1) & (on_spl ? long_mask : word_mask);
    ++pace.cycles;
    bus.write(locate(pointer, on_spl), value);
  }

  Byte pop_byte(bool from_spl) const {
    Long& pointer = from_spl ? cpu.spl : cpu.sps;
    const Long top = locate(pointer, from_spl);
    pointer = (pointer + 1) & (from_spl ? long_mask : word_mask);
    ++pace.cycles;
    return bus.read(top);
  }

  void jump(Long address, bool to_adl) const {
    cpu.jumped_from = pace.instruction;
    pace.pc = locate(address, to_adl);
    if (is_suffixed && cpu.adl != to_adl) {
      cpu.adl = to_adl;
      cpu.yield();
    }
  }

  // With a suffix, the low 16 bits of PC go on the stack of the mode that is called.
  void call(Long address, bool to_adl) const {
    if constexpr (is_suffixed) {
      if (cpu.adl) {
        push_byte(low(pace.pc >> 16), true);
      }
      push_byte(high(pace.pc), to_adl);
      push_byte(low(pace.pc), to_adl);
      push_byte(mode_marker | (cpu.adl ? 1 : 0), true);
    } else {
      push(pace.pc);
    }
    jump(address, to_adl);
  }

  void return_to_caller() const {
    idle(2);
    if constexpr (is_suffixed) {
      const bool to_adl = (pop_byte(true) & 1) != 0;
      const Byte lower = pop_byte(cpu.adl);
      const Long word = join(pop_byte(cpu.adl), lower);
      jump(to_adl ? word | pop_byte(true) << 16 : word, to_adl);
    } else {
      jump(pop(), adl());
    }
  }

  void illegal() const {
    pace.pc = pace.instruction;
    cpu.raise(Event::illegal_opcode);
  }

  // BC, DE, HL, SP. A prefix puts an index register in the place of `hl`.
  Long& pair(int number, Long& hl) const {
    switch (number) {
      case 0: return cpu.bc;
      case 1: return cpu.de;
      case 2: return hl;
      default: return sp();
    }
  }

  // B, C, D, E, H, L, -, A.
  Byte get(int number, Long hl) const {
    if (number == 7) {
      return cpu.a;
    }
    return low(pair(number >> 1, hl) >> (number % 2 == 0 ? 8 : 0));
  }

  void set(int number, Long& hl, Byte value) const {
    if (number == 7) {
      cpu.a = value;
      return;
    }
    const int shift = number % 2 == 0 ? 8 : 0;
    Long& whole = pair(number >> 1, hl);
    whole = (whole & ~(0xFFU << shift)) | value << shift;
  }

  // NZ, Z, NC, C, PO, PE, P, M.
  bool holds(int condition) const {
    constexpr Byte tested[] = {flag::zero, flag::carry, flag::parity, flag::sign};
    return ((cpu.f & tested[condition >> 1]) != 0) == ((condition & 1) != 0);
  }

  // ADC and SBC on words. Half carry comes out of bit 11 at either width.
  template <bool Subtracts>
  Long add_words(Long left, Long right, unsigned carry) const {
    left = trim(left);
    right = trim(right);
    const Long result = Subtracts ? left - right - carry : left + right + carry;
    const int top = bits() - 8;
    cpu.set_flags((result >> top & flag::sign) | alu::flag_if(trim(result) == 0, flag::zero) |
                  (alu::carries(left >> top, right >> top, result >> top) & ~flag::half_carry) |
                  ((left ^ right ^ result) >> 8 & flag::half_carry) |
                  alu::flag_if(Subtracts, flag::subtract));
    return trim(result);
  }
};

// Does `work` with a Core on this CPU.
template <Mode Widths, SystemBus Bus, typename Work>
void with_core(Cpu& cpu, Bus& bus, Work work) {
  Pace pace(cpu);
  work(Core<Bus, Widths>{cpu, bus, pace});
  pace.store(cpu);
}

}  // namespace byteyard::emu::ez80
