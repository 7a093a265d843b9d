#pragma once

#include <cstdint>
#include <utility>

#include "emu/cpu/z80/bit_opcodes.h"
#include "emu/cpu/z80/ez80/core.h"
#include "emu/cpu/z80/ez80/extended_opcodes.h"

namespace byteyard::emu::ez80 {

// .SIS, .LIS, .SIL and .LIL stand where the Z80 has LD B,B to LD E,E.
constexpr bool is_suffix(Byte byte) {
  const Fields opcode(byte);
  return opcode.group == 1 && opcode.target == opcode.source && opcode.target < 4;
}

// Words to and from (IX+d).
constexpr bool is_indexed_word_load(Byte byte) {
  return (byte < 0x40 && Fields(byte).source == 7) || byte == 0x31 || byte == 0x3E;
}

// Unlike the Z80, the eZ80 traps DD or FD before an opcode that makes no use of it.
constexpr bool takes_index_prefix(Byte byte) {
  const Fields opcode(byte);
  const auto names_hl = [](int field) { return field >= 4 && field <= memory_operand; };
  switch (opcode.group) {
    case 0:
      return is_indexed_word_load(byte) || (opcode.source == 1 && opcode.is_second_form()) ||
             (opcode.source >= 1 && opcode.source <= 3 && opcode.pair() == 2) ||
             (opcode.source >= 4 && names_hl(opcode.target));
    case 1: return byte != 0x76 && (names_hl(opcode.target) || names_hl(opcode.source));
    case 2: return names_hl(opcode.source);
    default:
      return byte == 0xCB || byte == 0xE1 || byte == 0xE3 || byte == 0xE5 || byte == 0xE9 ||
             byte == 0xF9;
  }
}

template <typename Bus>
[[gnu::noinline]] void execute_suffixed(Cpu& cpu, Bus& bus);

// The cases of a switch, which unlike a table of functions can be inlined.
#define BYTEYARD_OPCODE(opcode) \
  case (opcode):                \
    return decode<(opcode)>(core, hl);
#define BYTEYARD_4_OPCODES(first) \
  BYTEYARD_OPCODE(first)          \
  BYTEYARD_OPCODE((first) + 1) BYTEYARD_OPCODE((first) + 2) BYTEYARD_OPCODE((first) + 3)
#define BYTEYARD_16_OPCODES(first) \
  BYTEYARD_4_OPCODES(first)        \
  BYTEYARD_4_OPCODES((first) + 4) BYTEYARD_4_OPCODES((first) + 8) BYTEYARD_4_OPCODES((first) + 12)
#define BYTEYARD_64_OPCODES(first)  \
  BYTEYARD_16_OPCODES(first)        \
  BYTEYARD_16_OPCODES((first) + 16) \
  BYTEYARD_16_OPCODES((first) + 32) BYTEYARD_16_OPCODES((first) + 48)

// The opcodes with no prefix, or, when `Indexed`, those after DD or FD. `hl` is then IX or IY.
// Each is decoded while compiling, into code of its own for each mode.
template <typename Bus, Mode Widths, bool Indexed>
class MainOpcodes {
 public:
  using Steps = Core<Bus, Widths>;

  [[gnu::flatten]] static void execute(Steps core, Long& hl) {
    switch (core.fetch_opcode()) {
      BYTEYARD_64_OPCODES(0x00)
      BYTEYARD_64_OPCODES(0x40)
      BYTEYARD_64_OPCODES(0x80)
      BYTEYARD_64_OPCODES(0xC0)
    }
  }

 private:
  template <Byte Opcode>
  static void decode(Steps core, Long& hl) {
    constexpr Fields opcode(Opcode);
    if constexpr (Indexed && !takes_index_prefix(Opcode)) {
      core.illegal();
    } else if constexpr (Indexed && is_indexed_word_load(Opcode)) {
      load_indexed_word<Opcode>(core, hl);
    } else if constexpr (is_suffix(Opcode)) {
      suffix(core, opcode.target);
    } else if constexpr (opcode.group == 0) {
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

  static void suffix(Steps core, int widths) {
    Cpu& cpu = core.cpu;
    if constexpr (Steps::is_suffixed) {
      // A second suffix cancels the first. Ending the step here bounds it, however many follow.
      core.pace.pc = core.locate(core.pace.pc - 1, cpu.adl);
      core.idle(-1);
    } else {
      cpu.long_data = (widths & 1) != 0;
      cpu.long_immediate = (widths & 2) != 0;
      core.pace.store(cpu);
      execute_suffixed(cpu, core.bus);
      core.pace = Pace(cpu);
    }
  }

  template <Byte Opcode>
  static void decode_first_quarter(Steps core, Long& hl) {
    constexpr Fields opcode(Opcode);
    Cpu& cpu = core.cpu;
    if constexpr (opcode.source == 0) {
      relative_jump_column<opcode.target>(core);
    } else if constexpr (opcode.source == 1 && opcode.is_second_form()) {  // ADD HL,rr
      const unsigned kept = cpu.f & alu::kept_flags;
      hl = core.template add_words<false>(hl, core.pair(opcode.pair(), hl), 0);
      cpu.set_flags((cpu.f & ~alu::kept_flags) | kept);
    } else if constexpr (opcode.source == 1) {  // LD rr,nn
      core.pair(opcode.pair(), hl) = core.trim(core.next_word());
    } else if constexpr (opcode.source == 2) {
      load_indirect<opcode.pair(), opcode.is_second_form()>(core, hl);
    } else if constexpr (opcode.source == 3) {  // INC rr and DEC rr
      Long& pair = core.pair(opcode.pair(), hl);
      pair = core.trim(pair + (opcode.is_second_form() ? -1 : 1));
    } else if constexpr (opcode.source == 4) {
      modify<opcode.target, alu::increment>(core, hl);
    } else if constexpr (opcode.source == 5) {
      modify<opcode.target, alu::decrement>(core, hl);
    } else if constexpr (opcode.source == 6 && opcode.target == memory_operand) {
      const Long place = address(core, hl);
      core.write(place, core.next_byte());
    } else if constexpr (opcode.source == 6) {
      core.set(opcode.target, hl, core.next_byte());
    } else {
      accumulator_column<opcode.target>(cpu);
    }
  }

  template <Byte Opcode>
  static void decode_last_quarter(Steps core, Long& hl) {
    constexpr Fields opcode(Opcode);
    Cpu& cpu = core.cpu;
    if constexpr (opcode.source == 0) {  // RET cc
      core.idle(1);
      if (core.holds(opcode.target)) {
        core.return_to_caller();
      }
    } else if constexpr (Opcode == 0xF1) {
      cpu.set_af(core.pop());
    } else if constexpr (Opcode == 0xF5) {
      core.push(cpu.af());
    } else if constexpr (opcode.source == 1 && !opcode.is_second_form()) {
      core.pair(opcode.pair(), hl) = core.pop();
    } else if constexpr (opcode.source == 5 && !opcode.is_second_form()) {
      core.push(core.pair(opcode.pair(), hl));
    } else if constexpr (opcode.source == 2 || Opcode == 0xC3) {  // JP
      const Long target = core.next_word();
      if (Opcode == 0xC3 || core.holds(opcode.target)) {
        core.idle(1);
        core.jump(target, core.long_immediate());
      }
    } else if constexpr (opcode.source == 4 || Opcode == 0xCD) {  // CALL
      const Long target = core.next_word();
      if (Opcode == 0xCD || core.holds(opcode.target)) {
        core.call(target, core.long_immediate());
      }
    } else if constexpr (opcode.source == 6) {
      alu::accumulate<static_cast<alu::Operation>(opcode.target)>(cpu, core.next_byte());
    } else if constexpr (opcode.source == 7) {
      restart<opcode.target * 8>(core);
    } else {
      irregular<Opcode>(core, hl);
    }
  }

  template <Long Target>
  static void restart(Steps core) {
    const Long earlier_jump = core.cpu.jumped_from;
    core.idle(2);
    core.call(Target, core.long_data());
    if constexpr (Target == 0x38) {
      core.cpu.jumped_from = earlier_jump;  // It tells how a lost program got here.
      core.cpu.raise(Event::restart_38);
    }
  }

  template <Byte Opcode>
  static void irregular(Steps core, Long& hl) {
    Cpu& cpu = core.cpu;
    if constexpr (Opcode == 0xC9) {
      core.return_to_caller();
    } else if constexpr (Opcode == 0xCB) {
      bit_operation(core, hl);
    } else if constexpr (Opcode == 0xD3) {  // OUT (n),A
      core.out(join(cpu.a, core.next_byte()), cpu.a);
    } else if constexpr (Opcode == 0xD9) {  // EXX
      std::swap(cpu.bc, cpu.alternate_bc);
      std::swap(cpu.de, cpu.alternate_de);
      std::swap(cpu.hl, cpu.alternate_hl);
    } else if constexpr (Opcode == 0xDB) {  // IN A,(n)
      cpu.a = core.in(join(cpu.a, core.next_byte()));
    } else if constexpr (Opcode == 0xE3) {  // EX (SP),HL
      // The manual leaves HLU undefined in Z80 mode. BBC BASIC needs it kept here.
      const Long top = core.read_word(core.sp()) | (hl - core.trim(hl));
      core.write_word(core.sp(), std::exchange(hl, top));
    } else if constexpr (Opcode == 0xE9) {  // JP (HL)
      core.idle(2);
      core.jump(hl, core.long_data());
    } else if constexpr (Opcode == 0xEB) {  // EX DE,HL
      cpu.de = core.trim(std::exchange(cpu.hl, core.trim(cpu.de)));
    } else if constexpr (Opcode == 0xED) {
      extended_opcodes::execute(core);
    } else if constexpr (Opcode == 0xF3) {  // DI
      cpu.iff1 = cpu.iff2 = false;
    } else if constexpr (Opcode == 0xF9) {  // LD SP,HL
      core.sp() = core.trim(hl);
    } else if constexpr (Opcode == 0xFB) {  // EI
      cpu.iff1 = cpu.iff2 = cpu.after_ei = true;
      cpu.yield();
    } else {
      static_assert(Opcode == 0xDD || Opcode == 0xFD);
      MainOpcodes<Bus, Widths, true>::execute(core, Opcode == 0xDD ? cpu.ix : cpu.iy);
    }
  }

  // After DD CB or FD CB the displacement comes first. SLL and the other undocumented forms trap.
  static void bit_operation(Steps core, Long hl) {
    namespace bits = z80::bit_opcodes;
    Cpu& cpu = core.cpu;
    const Long place = address(core, hl);
    const Fields opcode(Indexed ? core.next_byte() : core.fetch_opcode());
    const bool in_memory = opcode.source == memory_operand;
    const bool is_sll =
        opcode.group == bits::shift_group && opcode.target == static_cast<int>(alu::Shift::sll);
    if (is_sll || (Indexed && !in_memory)) {
      core.illegal();
      return;
    }
    const Byte value = in_memory ? core.read(place) : core.get(opcode.source, cpu.hl);
    if (opcode.group == bits::test_group) {
      alu::test_bit(cpu, opcode.target, value, value);
    } else if (in_memory) {
      core.idle(1);
      core.write(place, bits::modify(cpu, opcode, value));
    } else {
      core.set(opcode.source, cpu.hl, bits::modify(cpu, opcode, value));
    }
  }

  // The address that (HL) or (IX+d) names.
  static Long address(Steps core, Long hl) { return Indexed ? core.displace(hl) : hl; }

  template <int Source>
  static Byte operand(Steps core, Long hl) {
    if constexpr (Source == memory_operand) {
      return core.read(address(core, hl));
    } else {
      return core.get(Source, hl);
    }
  }

  // LD r,r. Beside (IX+d), H and L are themselves.
  template <int Target, int Source>
  static void load(Steps core, Long& hl) {
    if constexpr (Target == memory_operand && Source == memory_operand) {
      core.cpu.halted = true;
      core.cpu.yield();
    } else if constexpr (Target == memory_operand) {
      core.write(address(core, hl), core.get(Source, core.cpu.hl));
    } else {
      core.set(Target, Source == memory_operand ? core.cpu.hl : hl, operand<Source>(core, hl));
    }
  }

  template <Byte Opcode>
  static void load_indexed_word(Steps core, Long& index) {
    constexpr Fields opcode(Opcode);
    Cpu& cpu = core.cpu;
    Long& other_index = &index == &cpu.ix ? cpu.iy : cpu.ix;
    Long& own = opcode.pair() == 3 ? index : core.pair(opcode.pair(), cpu.hl);
    Long& pair = opcode.source == 7 ? own : other_index;
    if constexpr (opcode.is_second_form()) {
      core.write_word(core.displace(index), pair);
    } else {
      pair = core.read_word(core.displace(index));
    }
  }

  // A to or from (BC), (DE) or (nn), and HL to or from (nn).
  template <int Pair, bool Reads>
  static void load_indirect(Steps core, Long& hl) {
    const Long place = Pair < 2 ? core.pair(Pair, hl) : core.next_word();
    if constexpr (Pair == 2 && Reads) {
      hl = core.read_word(place);
    } else if constexpr (Pair == 2) {
      core.write_word(place, hl);
    } else if constexpr (Reads) {
      core.cpu.a = core.read(place);
    } else {
      core.write(place, core.cpu.a);
    }
  }

  template <int Target, Byte (*Change)(Cpu&, Byte)>
  static void modify(Steps core, Long& hl) {
    if constexpr (Target == memory_operand) {
      const Long place = address(core, hl);
      core.idle(1);
      core.write(place, Change(core.cpu, core.read(place)));
    } else {
      core.set(Target, hl, Change(core.cpu, core.get(Target, hl)));
    }
  }

  static void jump_relative(Steps core, bool taken, int extra_cycles) {
    const auto distance = static_cast<std::int8_t>(core.next_byte());
    if (taken) {
      core.idle(extra_cycles);
      core.jump(core.pace.pc + distance, core.adl());
    }
  }

  // NOP; EX AF,AF'; DJNZ; JR and JR cc.
  template <int Row>
  static void relative_jump_column(Steps core) {
    Cpu& cpu = core.cpu;
    if constexpr (Row == 1) {
      cpu.set_af(std::exchange(cpu.alternate_af, cpu.af()));
    } else if constexpr (Row == 2) {
      core.set(0, cpu.hl, high(cpu.bc) - 1);
      jump_relative(core, high(cpu.bc) != 0, 2);
    } else if constexpr (Row == 3) {
      jump_relative(core, true, 1);
    } else if constexpr (Row >= 4) {
      jump_relative(core, core.holds(Row - 4), 1);
    }
  }

  // RLCA, RRCA, RLA, RRA, DAA, CPL, SCF and CCF.
  template <int Row>
  static void accumulator_column(Cpu& cpu) {
    if constexpr (Row < 4) {
      alu::rotate_accumulator(cpu, static_cast<alu::Shift>(Row));
    } else if constexpr (Row == 4) {
      alu::decimal_adjust(cpu);
    } else if constexpr (Row == 5) {
      alu::complement(cpu);
    } else {
      const bool clears = Row == 7 && (cpu.f & flag::carry) != 0;
      cpu.set_flags((cpu.f & alu::kept_flags) | (clears ? flag::half_carry : flag::carry));
    }
  }
};

#undef BYTEYARD_64_OPCODES
#undef BYTEYARD_16_OPCODES
#undef BYTEYARD_4_OPCODES
#undef BYTEYARD_OPCODE

// Suffixes are rare, so this is kept out of the loop that runs the plain modes.
template <typename Bus>
void execute_suffixed(Cpu& cpu, Bus& bus) {
  with_core<Mode::suffixed>(
      cpu, bus, [&](auto core) { MainOpcodes<Bus, Mode::suffixed, false>::execute(core, cpu.hl); });
}

}  // namespace byteyard::emu::ez80
