// MIPS I, and the VR4300's MIPS III with its floating-point unit, each with the usual
// pseudo-instructions. A register is any expression: programs declare the names themselves.

#include <functional>

#include "core/lang/bass/architectures/generators.h"

namespace byteyard::bass {
namespace {

constexpr int zero = 0;
constexpr int temporary = 1;  // `at`, which pseudo-instructions may overwrite.
constexpr int return_address = 31;

// The function field of the SPECIAL opcode.
namespace function {
constexpr int sra = 0x03, jalr = 0x09, mfhi = 0x10, mflo = 0x12, dsllv = 0x14, dsrlv = 0x16;
constexpr int addu = 0x21, subu = 0x23, bitwise_or = 0x25, bitwise_xor = 0x26, nor = 0x27;
constexpr int slt = 0x2a, sltu = 0x2b, daddu = 0x2d, dsub = 0x2e, dsubu = 0x2f;
constexpr int teq = 0x34, tne = 0x36, dsll = 0x38, dsra = 0x3b, dsll32 = 0x3c, dsra32 = 0x3f;
}  // namespace function

namespace opcode {
constexpr int regimm = 0x01, beq = 0x04, bne = 0x05, addiu = 0x09, sltiu = 0x0b, ori = 0x0d;
constexpr int xori = 0x0e, lui = 0x0f, cop0 = 0x10, cop1 = 0x11, daddiu = 0x19;
constexpr int likely = 0x10;  // Added to a branch.
}  // namespace opcode

constexpr int overflow_trap = 6;
constexpr int division_by_zero_trap = 7;

std::string special(int code, Bits rd, Bits rs, Bits rt, Bits amount = 0) {
  return pack({{6, 0}, {5, rs}, {5, rt}, {5, rd}, {5, amount}, {6, code}});
}

std::string immediate(int code, Bits rt, Bits rs, Bits value) {
  return pack({{6, code}, {5, rs}, {5, rt}, {16, value}});
}

std::string trap(int code, Bits rs, Bits rt, Bits reason) {
  return pack({{6, 0}, {5, rs}, {5, rt}, {10, reason}, {6, code}});
}

// `delay_slot` is how far from the start of the statement the branch counts.
std::string branch(int code, Bits rs, Bits rt, char target, int delay_slot = 4) {
  return pack({{6, code}, {5, rs}, {5, rt}}) + fmt::format("+{}>>02{}", delay_slot, target);
}

std::string load_word(Bits target, char value, int shift = 0) {
  return immediate(opcode::lui, target, zero, {value, shift + 16}) +
         immediate(opcode::ori, target, target, {value, shift});
}

using ThreeOperands = std::function<std::string(int code, char target, char left, char right)>;
using TwoOperands = std::function<std::string(int code, char target, char source)>;

// With one operand fewer, the target is also the first source.
void three_operands(TableWriter& table, std::string_view instructions, const ThreeOperands& encode,
                    std::string_view last = "*05") {
  for (const auto& [mnemonic, code] : numbered(instructions)) {
    table.line("{} *05,*05,{} ;{}", mnemonic, last, encode(code, 'a', 'b', 'c'));
    table.line("{} *05,{} ;{}", mnemonic, last, encode(code, 'a', 'a', 'b'));
  }
}

void two_operands(TableWriter& table, std::string_view instructions, const TwoOperands& encode) {
  for (const auto& [mnemonic, code] : numbered(instructions)) {
    table.row(mnemonic, "*05,*05", encode(code, 'a', 'b'));
    table.row(mnemonic, "*05", encode(code, 'a', 'a'));
  }
}

std::string on_registers(int code, char target, char left, char right) {
  return special(code, target, left, right);
}

std::string on_swapped(int code, char target, char left, char right) {
  return special(code, target, right, left);
}

std::string shift(int code, char target, char source, char amount) {
  return special(code, target, zero, source, amount);
}

std::string negation(int code, char target, char source) {
  return special(code, target, zero, source);
}

void absolute_value(TableWriter& table, std::string_view mnemonic, int spread_sign, int subtract) {
  two_operands(table, mnemonic, [=](int, char target, char source) {
    return special(spread_sign, temporary, zero, source, 31) +
           special(function::bitwise_xor, target, source, temporary) +
           special(subtract, target, target, temporary);
  });
}

void memory_access(TableWriter& table, std::string_view instructions) {
  for (const auto& [mnemonic, code] : numbered(instructions)) {
    table.row(mnemonic, "*05,*16(*05)", immediate(code, 'a', 'c', 'b'));
  }
}

void coprocessor_moves(TableWriter& table, std::string_view instructions) {
  for (const auto& [mnemonic, code] : numbered(instructions)) {
    for (int unit = 0; unit < 4; ++unit) {
      table.line("{}{} *05,*05 ;{}", mnemonic, unit,
                 pack({{6, opcode::cop0 + unit}, {5, code}, {5, 'a'}, {5, 'b'}, {11, 0}}));
    }
  }
}

// A "likely" branch skips its delay slot unless it is taken.
void branches(TableWriter& table, bool is_likely) {
  const std::string_view suffix = is_likely ? "l" : "";
  const int more = is_likely ? opcode::likely : 0;
  const int likely_bit = is_likely ? 2 : 0;
  for (const auto& [name, code] : numbered("beq=4 bne")) {
    table.line("{}{} *05,*05,*18 ;{}", name, suffix, branch(code + more, 'a', 'b', 'c'));
  }
  for (const auto& [name, code] : numbered("beqz=4 bnez blez bgtz")) {
    table.line("{}{} *05,*18 ;{}", name, suffix, branch(code + more, 'a', zero, 'b'));
  }
  for (const auto& [name, code] : numbered("bltz bgez bltzal=10 bgezal")) {
    table.line("{}{} *05,*18 ;{}", name, suffix,
               branch(opcode::regimm, 'a', code + likely_bit, 'b'));
  }
  for (int unit = 0; unit < 4; ++unit) {
    for (const auto& [name, code] : numbered("f t")) {
      table.line("bc{}{}{} *18 ;{}", unit, name, suffix,
                 branch(opcode::cop0 + unit, 8, code + likely_bit, 'a'));
    }
  }
  // Bit 0 branches on "less", bit 1 swaps the registers, and bit 2 is unsigned.
  for (const auto& [name, bits] : numbered("bge blt ble bgt bgeu bltu bleu bgtu")) {
    const int compare = (bits & 4) != 0 ? function::sltu : function::slt;
    const bool is_swapped = (bits & 2) != 0;
    table.line("{}{} *05,*05,*18 ;{}{}", name, suffix,
               special(compare, temporary, is_swapped ? 'b' : 'a', is_swapped ? 'a' : 'b'),
               branch(opcode::beq + (bits & 1) + more, temporary, zero, 'c', 8));
  }
}

void comparisons(TableWriter& table) {
  three_operands(table, "sgt=2a sgtu", on_swapped);
  three_operands(table, "sge=2a sgeu", [](int code, char target, char left, char right) {
    return special(code, target, left, right) + immediate(opcode::xori, target, target, 1);
  });
  three_operands(table, "sle=2a sleu", [](int code, char target, char left, char right) {
    return special(code, target, right, left) + immediate(opcode::xori, target, target, 1);
  });
  three_operands(table, "seq sne", [](int is_unequal, char target, char left, char right) {
    return special(function::bitwise_xor, target, left, right) +
           (is_unequal != 0 ? special(function::sltu, target, zero, target)
                            : immediate(opcode::sltiu, target, target, 1));
  });
}

void base_set(TableWriter& table) {
  table.row("nop", "", special(0, zero, zero, zero));
  table.row("ssnop", "", special(0, zero, zero, zero, 1));
  three_operands(table, "add=20 addu sub subu and or xor nor slt=2a sltu", on_registers);
  three_operands(table, "sllv=04 srlv=06 srav", on_swapped);
  three_operands(table, "sll=00 srl=02 sra", shift);
  three_operands(table, "addi=08 addiu slti sltiu andi ori xori", immediate, "*16");
  three_operands(
      table, "subi=08 subiu",
      [](int code, char target, char source, Bits value) {
        value.is_negated = true;
        return immediate(code, target, source, value);
      },
      "*16");
  comparisons(table);
  two_operands(table, "neg=22 negu", negation);
  two_operands(table, "not", [](int, char target, char source) {
    return special(function::nor, target, source, zero);
  });
  absolute_value(table, "abs", function::sra, function::subu);
  table.row("lui", "*05,*16", immediate(opcode::lui, 'a', zero, 'b'));
  table.row("lli", "*05,*16", immediate(opcode::ori, 'a', zero, 'b'));
  table.row("li", "*05,*32", load_word('a', 'b'));
  table.row("la", "*05,*32", load_word('a', 'b'));
  memory_access(table, "lb=20 lh lwl lw lbu lhu lwr sb=28 sh swl sw swr=2e");
  memory_access(table, "lwc0=30 lwc1 lwc2 lwc3 swc0=38 swc1 swc2 swc3");

  branches(table, false);
  table.row("b", "*18", branch(opcode::beq, zero, zero, 'a'));
  table.row("bal", "*18", branch(opcode::regimm, zero, 0x11, 'a'));
  for (const auto& [mnemonic, code] : numbered("j=2 jal")) {
    table.row(mnemonic, "*28", pack({{6, code}, {26, {'a', 2}}}));
  }
  // As in the original, the high half is not adjusted for the sign of the low half.
  table.row("jal", "*05,*32",
            immediate(opcode::lui, temporary, zero, {'b', 16}) +
                immediate(opcode::addiu, temporary, temporary, 'b') +
                special(function::jalr, 'a', temporary, zero));
  table.row("jr", "*05", special(0x08, zero, 'a', zero));
  table.row("jalr", "*05,*05", special(function::jalr, 'a', 'b', zero));
  table.row("jalr", "*05", special(function::jalr, return_address, 'a', zero));
  for (const auto& [mnemonic, code] : numbered("syscall=0c break")) {
    table.row(mnemonic, "", special(code, zero, zero, zero));
    table.row(mnemonic, "*20", pack({{6, 0}, {20, 'a'}, {6, code}}));
  }
  coprocessor_moves(table, "mfc cfc=2 mtc=4 ctc=6");
  for (int unit = 0; unit < 4; ++unit) {
    table.line("cop{} *25 ;{}", unit, pack({{6, opcode::cop0 + unit}, {1, 1}, {25, 'a'}}));
  }
}

// In the codes of MULT to DDIVU, bit 0 is unsigned and bit 2 is 64 bits wide.
bool is_unsigned(int code) {
  return (code & 1) != 0;
}
bool is_wide(int code) {
  return (code & 4) != 0;
}

// Traps on a zero divisor, and on the least number divided by -1.
std::string checked_division(int code, char left, char right) {
  std::string tokens =
      trap(function::teq, right, zero, division_by_zero_trap) + special(code, zero, left, right);
  if (is_unsigned(code)) {
    return tokens;
  }
  if (is_wide(code)) {
    // The original tests register 9 here, whatever the dividend is.
    constexpr int tested = 9;
    return tokens + immediate(opcode::daddiu, temporary, zero, -1) +
           immediate(opcode::bne, temporary, right, 4) +
           immediate(opcode::daddiu, temporary, zero, 1) +
           special(function::dsll32, temporary, zero, temporary, 31) +
           trap(function::teq, tested, temporary, overflow_trap);
  }
  return tokens + immediate(opcode::lui, temporary, zero, -1) +
         immediate(opcode::ori, temporary, temporary, -1) +
         immediate(opcode::bne, temporary, right, 3) +
         immediate(opcode::lui, temporary, zero, 0x8000) +
         trap(function::teq, left, temporary, overflow_trap);
}

std::string result_to(int move, Bits target) {
  return special(move, target, zero, zero);
}

// Traps unless the high half of the product only extends the low half.
std::string checked_product(int code, char target, char left, char right) {
  const std::string product = special(code, zero, left, right);
  const std::string low = result_to(function::mflo, target);
  const std::string high = result_to(function::mfhi, temporary);
  if (is_unsigned(code)) {
    return product + high + low + trap(function::tne, temporary, zero, overflow_trap);
  }
  return product + low +
         special(is_wide(code) ? function::dsra32 : function::sra, target, zero, target, 31) +
         high + trap(function::tne, target, temporary, overflow_trap) + low;
}

void multiply_and_divide(TableWriter& table) {
  for (const auto& [mnemonic, code] : numbered("mult=18 multu div divu dmult dmultu ddiv ddivu")) {
    table.row(mnemonic, "*05,*05", special(code, zero, 'a', 'b'));
  }
  for (const auto& [name, code] : numbered("hi=10 lo=12")) {
    table.line("mf{} *05 ;{}", name, result_to(code, 'a'));
    table.line("mt{} *05 ;{}", name, special(code + 1, zero, 'a', zero));
  }
  for (const auto& [mnemonic, code] : numbered("div=1a divu ddiv=1e ddivu")) {
    table.row(mnemonic, "*05,*05,*05",
              checked_division(code, 'b', 'c') + result_to(function::mflo, 'a'));
  }
  three_operands(table, "rem=1a remu drem=1e dremu",
                 [](int code, char target, char left, char right) {
                   return checked_division(code, left, right) + result_to(function::mfhi, target);
                 });
  three_operands(table, "mul=18 mulu dmul=1c dmulu",
                 [](int code, char target, char left, char right) {
                   return special(code, zero, left, right) + result_to(function::mflo, target);
                 });
  three_operands(table, "mulo=18 mulou dmulo=1c dmulou", checked_product);
}

void doublewords(TableWriter& table) {
  three_operands(table, "dadd=2c daddu dsub dsubu", on_registers);
  three_operands(table, "dsllv=14 dsrlv=16 dsrav", on_swapped);
  three_operands(table, "dsll=38 dsrl=3a dsra dsll32 dsrl32=3e dsra32", shift);
  three_operands(table, "daddi=18 daddiu", immediate, "*16");
  three_operands(table, "drol=14 dror=16", [](int code, char target, char source, char amount) {
    const int opposite = code == function::dsllv ? function::dsrlv : function::dsllv;
    return special(function::dsubu, temporary, zero, amount) +
           special(opposite, temporary, temporary, source) + special(code, target, amount, source) +
           special(function::bitwise_or, target, target, temporary);
  });
  two_operands(table, "dneg=2e dnegu", negation);
  // As in the original, the shift is by 31, so this is right only for 32-bit values.
  absolute_value(table, "dabs", function::dsra, function::dsub);
  std::string load = load_word('a', 'b', 32);
  for (const int bit : {16, 0}) {
    load +=
        special(function::dsll, 'a', zero, 'a', 16) + immediate(opcode::ori, 'a', 'a', {'b', bit});
  }
  table.row("dli", "*05,*64", load);
  table.row("move", "*05,*05", special(function::daddu, 'a', zero, 'b'));
  memory_access(table, "ldl=1a ldr lwu=27 sdl=2c sdr cache=2f");
  memory_access(table, "ll=30 lld=34 ldc1 ldc2 ldc3 ld=37 sc scd=3c sdc1 sdc2 sdc3 sd=3f");
  coprocessor_moves(table, "dmfc=1 dmtc=5");
}

void system_control(TableWriter& table) {
  for (const auto& [mnemonic, code] : numbered("tlbr=1 tlbwi tlbwr=6 tlbp=8 rfe=10 eret=18")) {
    table.row(mnemonic, "", pack({{6, opcode::cop0}, {1, 1}, {25, code}}));
  }
  table.row("sync", "", special(0x0f, zero, zero, zero));
  three_operands(table, "tge=30 tgeu tlt tltu teq tne=36", trap, "*10");
  for (const auto& [mnemonic, code] : numbered("tgei=08 tgeiu tlti tltiu teqi tnei=0e")) {
    table.row(mnemonic, "*05,*16", immediate(opcode::regimm, code, 'a', 'b'));
  }
}

void floating_point(TableWriter& table) {
  memory_access(table, "l.s=31 l.d=35 s.s=39 s.d=3d");
  for (const Numbered& format : numbered("s=10 d w=14 l")) {
    const auto operation = [&](int code, Bits fd, Bits fs, Bits ft) {
      return pack({{6, opcode::cop1}, {5, format.number}, {5, ft}, {5, fs}, {5, fd}, {6, code}});
    };
    const auto unary = [&](int code, char target, char source) {
      return operation(code, target, source, zero);
    };
    const auto named = [&](const Numbered& item) {
      return fmt::format("{}.{}={:x}", item.name, format.name, item.number);
    };
    const bool is_real = format.name == "s" || format.name == "d";
    for (const Numbered& item :
         numbered(is_real ? "cvt.s=20 cvt.d cvt.w=24 cvt.l" : "cvt.s=20 cvt.d")) {
      if (!item.name.ends_with(format.name)) {
        two_operands(table, named(item), unary);
      }
    }
    if (!is_real) {
      continue;
    }
    for (const Numbered& item : numbered("add sub mul div")) {
      three_operands(table, named(item), operation);
    }
    for (const Numbered& item : numbered("sqrt=4 abs mov neg round.l trunc.l ceil.l floor.l "
                                         "round.w trunc.w ceil.w floor.w")) {
      two_operands(table, named(item), unary);
    }
    for (const auto& [name, code] :
         numbered("f=30 un eq ueq olt ult ole ule sf ngle seq ngl lt nge le ngt")) {
      table.line("c.{}.{} *05,*05 ;{}", name, format.name, operation(code, zero, 'a', 'b'));
    }
  }
}

}  // namespace

void write_mips1(TableWriter& table) {
  base_set(table);
  table.row("move", "*05,*05", special(function::addu, 'a', zero, 'b'));
}

void write_vr4300(TableWriter& table) {
  base_set(table);
  branches(table, true);
  multiply_and_divide(table);
  doublewords(table);
  system_control(table);
  floating_point(table);
}

}  // namespace byteyard::bass
