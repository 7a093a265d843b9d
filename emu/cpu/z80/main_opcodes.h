#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "emu/cpu/z80/alu.h"
#include "emu/cpu/z80/bit_opcodes.h"
#include "emu/cpu/z80/core.h"
#include "emu/cpu/z80/extended_opcodes.h"

namespace byteyard::emu::z80 {

inline constexpr Byte ix_prefix = 0xDD;
inline constexpr Byte iy_prefix = 0xFD;

// The opcodes with no prefix, or, when `Indexed`, those after DD or FD. `hl` is then IX or IY.
// Each is decoded while compiling, into a function of its own.
template <typename Bus, bool Indexed>
class MainOpcodes {
 public:
  static void execute(Core<Bus> core, Byte opcode, Word& hl) {
    static constexpr auto handlers = make_handlers(std::make_index_sequence<256>());
    handlers[opcode](core.cpu, core.bus, hl);
  }

 private:
  using Handler = void (*)(Registers&, Bus&, Word&);

  // WebAssembly would pass a Core through memory.
  template <Byte Opcode>
  static void handle(Registers& cpu, Bus& bus, Word& hl) {
    decode<Opcode>({cpu, bus}, hl);
  }

  template <std::size_t... Opcodes>
  static constexpr std::array<Handler, 256> make_handlers(std::index_sequence<Opcodes...>) {
    return {&handle<Opcodes>...};
  }

  template <Byte Opcode>
  static void decode(Core<Bus> core, Word& hl) {
    constexpr Fields opcode(Opcode);
    if constexpr (opcode.group == 0) {
      decode_first_quarter<Opcode>(core, hl);
    } else if constexpr (opcode.group == 1) {
      load<opcode.target, opcode.source>(core, hl);
    } else if constexpr (opcode.group == 2) {
      constexpr auto operation = static_cast<alu::Operation>(opcode.target);
      alu::accumulate<operation>(core.cpu, operand<opcode.source>(core, hl));
    } else {
      decode_last_quarter<Opcode>(core, hl);
    }
  }

  template <Byte Opcode>
  static void decode_first_quarter(Core<Bus> core, Word& hl) {
    constexpr Fields opcode(Opcode);
    if constexpr (opcode.source == 0) {
      relative_jump_column<opcode.target>(core);
    } else if constexpr (opcode.source == 1 && opcode.is_second_form()) {  // ADD HL,rr
      core.bus.idle(7);
      core.cpu.wz = hl + 1;
      hl = alu::add_words(core.cpu, hl, core.pair(opcode.pair(), hl));
    } else if constexpr (opcode.source == 1) {  // LD rr,nn
      core.pair(opcode.pair(), hl) = core.next_word();
    } else if constexpr (opcode.source == 2) {
      load_indirect<opcode.pair(), opcode.is_second_form()>(core, hl);
    } else if constexpr (opcode.source == 3) {  // INC rr and DEC rr
      core.bus.idle(2);
      core.pair(opcode.pair(), hl) += opcode.is_second_form() ? -1 : 1;
    } else if constexpr (opcode.source == 4) {
      modify<opcode.target, alu::increment>(core, hl);
    } else if constexpr (opcode.source == 5) {
      modify<opcode.target, alu::decrement>(core, hl);
    } else if constexpr (opcode.source == 6) {
      load_immediate<opcode.target>(core, hl);
    } else {
      accumulator_column<opcode.target>(core.cpu);
    }
  }

  template <Byte Opcode>
  static void decode_last_quarter(Core<Bus> core, Word& hl) {
    constexpr Fields opcode(Opcode);
    Registers& cpu = core.cpu;
    if constexpr (opcode.source == 0) {  // RET cc
      core.bus.idle(1);
      if (core.holds(opcode.target)) {
        core.jump(core.pop());
      }
    } else if constexpr (Opcode == 0xF1) {
      cpu.set_af(core.pop());
    } else if constexpr (Opcode == 0xF5) {
      core.push(cpu.af());
    } else if constexpr (opcode.source == 1 && !opcode.is_second_form()) {
      core.pair(opcode.pair(), hl) = core.pop();
    } else if constexpr (opcode.source == 5 && !opcode.is_second_form()) {
      core.push(core.pair(opcode.pair(), hl));
    } else if constexpr (opcode.source == 2) {  // JP cc,nn
      cpu.wz = core.next_word();
      if (core.holds(opcode.target)) {
        cpu.pc = cpu.wz;
      }
    } else if constexpr (opcode.source == 4) {  // CALL cc,nn
      cpu.wz = core.next_word();
      if (core.holds(opcode.target)) {
        core.call(cpu.wz);
      }
    } else if constexpr (opcode.source == 6) {
      alu::accumulate<static_cast<alu::Operation>(opcode.target)>(cpu, core.next_byte());
    } else if constexpr (opcode.source == 7) {  // RST
      core.call(opcode.target * 8);
    } else {
      irregular<Opcode>(core, hl);
    }
  }

  template <Byte Opcode>
  static void irregular(Core<Bus> core, Word& hl) {
    Registers& cpu = core.cpu;
    if constexpr (Opcode == 0xC3) {  // JP nn
      core.jump(core.next_word());
    } else if constexpr (Opcode == 0xC9) {  // RET
      core.jump(core.pop());
    } else if constexpr (Opcode == 0xCB && Indexed) {
      bit_opcodes::execute_indexed(core, hl);
    } else if constexpr (Opcode == 0xCB) {
      bit_opcodes::execute(core);
    } else if constexpr (Opcode == 0xCD) {  // CALL nn
      core.call(core.next_word());
    } else if constexpr (Opcode == 0xD3) {  // OUT (n),A
      const Byte port = core.next_byte();
      core.bus.out(join(cpu.a, port), cpu.a);
      cpu.wz = join(cpu.a, port + 1);
    } else if constexpr (Opcode == 0xD9) {  // EXX
      std::swap(cpu.bc, cpu.alternate_bc);
      std::swap(cpu.de, cpu.alternate_de);
      std::swap(cpu.hl, cpu.alternate_hl);
    } else if constexpr (Opcode == 0xDB) {  // IN A,(n)
      const Word port = join(cpu.a, core.next_byte());
      cpu.a = core.bus.in(port);
      cpu.wz = port + 1;
    } else if constexpr (Opcode == 0xE3) {  // EX (SP),HL
      const Word top = core.pop();
      core.push(hl);
      core.bus.idle(2);
      hl = cpu.wz = top;
    } else if constexpr (Opcode == 0xE9) {  // JP (HL)
      cpu.pc = hl;
    } else if constexpr (Opcode == 0xEB) {  // EX DE,HL, whatever the prefix
      std::swap(cpu.de, cpu.hl);
    } else if constexpr (Opcode == 0xED) {
      extended_opcodes::execute(core);
    } else if constexpr (Opcode == 0xF3) {  // DI
      cpu.iff1 = cpu.iff2 = false;
    } else if constexpr (Opcode == 0xF9) {  // LD SP,HL
      core.bus.idle(2);
      cpu.sp = hl;
    } else if constexpr (Opcode == 0xFB) {  // EI
      cpu.iff1 = cpu.iff2 = cpu.after_ei = true;
    } else if constexpr (Indexed) {
      // A second prefix cancels the first. Ending the step here bounds it, however many follow.
      cpu.prefix = Opcode;
    } else {
      static_assert(Opcode == ix_prefix || Opcode == iy_prefix);
      Word& index = Opcode == ix_prefix ? cpu.ix : cpu.iy;
      MainOpcodes<Bus, true>::execute(core, core.fetch_opcode(), index);
    }
  }

  // The address that (HL) or (IX+d) names.
  static Word address(Core<Bus> core, Word hl) {
    if constexpr (Indexed) {
      hl = core.displace(hl);
      core.bus.idle(5);
    }
    return hl;
  }

  template <int Source>
  static Byte operand(Core<Bus> core, Word hl) {
    if constexpr (Source == memory_operand) {
      return core.bus.read(address(core, hl));
    } else {
      return core.get(Source, hl);
    }
  }

  // LD r,r. Beside (IX+d), H and L are themselves.
  template <int Target, int Source>
  static void load(Core<Bus> core, Word& hl) {
    if constexpr (Target == memory_operand && Source == memory_operand) {
      core.cpu.halted = true;
    } else if constexpr (Target == memory_operand) {
      core.bus.write(address(core, hl), core.get(Source, core.cpu.hl));
    } else {
      core.set(Target, Source == memory_operand ? core.cpu.hl : hl, operand<Source>(core, hl));
    }
  }

  template <int Target>
  static void load_immediate(Core<Bus> core, Word& hl) {
    if constexpr (Target != memory_operand) {
      core.set(Target, hl, core.next_byte());
    } else if constexpr (Indexed) {
      // The addition overlaps the read of the value.
      const Word destination = core.displace(hl);
      const Byte value = core.next_byte();
      core.bus.idle(2);
      core.bus.write(destination, value);
    } else {
      core.bus.write(hl, core.next_byte());
    }
  }

  // A to or from (BC), (DE) or (nn), and HL to or from (nn).
  template <int Pair, bool Reads>
  static void load_indirect(Core<Bus> core, Word& hl) {
    Registers& cpu = core.cpu;
    const Word place = Pair < 2 ? core.pair(Pair, hl) : core.next_word();
    if constexpr (Pair == 2 && Reads) {
      hl = core.read_word(place);
    } else if constexpr (Pair == 2) {
      core.write_word(place, hl);
    } else if constexpr (Reads) {
      cpu.a = core.bus.read(place);
      cpu.wz = place + 1;
    } else {
      core.bus.write(place, cpu.a);
      cpu.wz = join(cpu.a, low(place + 1));
    }
  }

  template <int Target, Byte (*Change)(Registers&, Byte)>
  static void modify(Core<Bus> core, Word& hl) {
    if constexpr (Target == memory_operand) {
      const Word place = address(core, hl);
      const Byte value = core.bus.read(place);
      core.bus.idle(1);
      core.bus.write(place, Change(core.cpu, value));
    } else {
      core.set(Target, hl, Change(core.cpu, core.get(Target, hl)));
    }
  }

  static void jump_relative(Core<Bus> core, bool taken) {
    const auto distance = static_cast<std::int8_t>(core.next_byte());
    if (taken) {
      core.bus.idle(5);
      core.jump(core.cpu.pc + distance);
    }
  }

  // NOP; EX AF,AF'; DJNZ; JR and JR cc.
  template <int Row>
  static void relative_jump_column(Core<Bus> core) {
    Registers& cpu = core.cpu;
    if constexpr (Row == 1) {
      cpu.set_af(std::exchange(cpu.alternate_af, cpu.af()));
    } else if constexpr (Row == 2) {
      core.bus.idle(1);
      set_high(cpu.bc, high(cpu.bc) - 1);
      jump_relative(core, high(cpu.bc) != 0);
    } else if constexpr (Row == 3) {
      jump_relative(core, true);
    } else if constexpr (Row >= 4) {
      jump_relative(core, core.holds(Row - 4));
    }
  }

  // RLCA, RRCA, RLA, RRA, DAA, CPL, SCF and CCF.
  template <int Row>
  static void accumulator_column(Registers& cpu) {
    if constexpr (Row < 4) {
      alu::rotate_accumulator(cpu, static_cast<alu::Shift>(Row));
    } else if constexpr (Row == 4) {
      alu::decimal_adjust(cpu);
    } else if constexpr (Row == 5) {
      alu::complement(cpu);
    } else if constexpr (Row == 6) {
      alu::replace_carry(cpu, flag::carry);
    } else {
      alu::replace_carry(cpu, (cpu.f & flag::carry) != 0 ? flag::half_carry : flag::carry);
    }
  }
};

}  // namespace byteyard::emu::z80
