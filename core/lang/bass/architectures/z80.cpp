// The Z80, the R800 and the Game Boy's CPU, which share the 8080's opcodes. A field matches a
// register's name too, so rows that name registers come before those that take a value.

#include "core/lang/bass/architectures/generators.h"

namespace byteyard::bass {
namespace {

constexpr std::string_view registers = "b c d e h l (hl) a";
constexpr std::string_view pairs = "bc de hl sp";
constexpr std::string_view z80_shifts = "rlc rrc rl rr sla sra srl=7";
constexpr int h_register = 4;
constexpr int memory = 6;
constexpr int hl_pair = 2;

void arithmetic(TableWriter& table, std::string_view operand, std::string_view prefix, int opcode,
                std::string_view tail = {}) {
  for (const auto& [mnemonic, operation] : numbered("add adc sub sbc and xor or cp")) {
    const bool names_a = operation < 2 || mnemonic == "sbc";
    table.line("{} {}{} ;{} ${:02x} {}", mnemonic, names_a ? "a," : "", operand, prefix,
               opcode + 8 * operation, tail);
  }
}

void bit_page(TableWriter& table, std::string_view shifts, std::string_view operand, int code,
              std::string_view prefix) {
  for (const auto& [mnemonic, operation] : numbered(shifts)) {
    table.line("{} {} ;{} ${:02x}", mnemonic, operand, prefix, 8 * operation + code);
  }
  for (const auto& [mnemonic, first] : numbered("bit=40 res=80 set=c0")) {
    for (int bit = 0; bit < 8; ++bit) {
      table.line("{} {},{} ;{} ${:02x}", mnemonic, bit, operand, prefix, first + 8 * bit + code);
    }
  }
}

void register_forms(TableWriter& table, std::string_view shifts) {
  table.rows("nop=00 rlca=07 rrca=0f rla=17 rra=1f daa=27 cpl=2f scf=37 ccf=3f");
  table.rows("halt=76 ret=c9 di=f3 ei=fb");
  for (const auto& [name, code] : numbered(registers)) {
    for (const auto& [source, source_code] : numbered(registers)) {
      if (code != memory || source_code != memory) {
        table.line("ld {},{} ;${:02x}", name, source, 0x40 + 8 * code + source_code);
      }
    }
    table.line("inc {0} ;${1:02x}\ndec {0} ;${2:02x}", name, 0x04 + 8 * code, 0x05 + 8 * code);
    arithmetic(table, name, "", 0x80 + code);
    bit_page(table, shifts, name, code, "$cb");
    table.line("rst {:02x}h ;${:02x}", 8 * code, 0xc7 + 8 * code);
  }
  for (const auto& [name, code] : numbered(pairs)) {
    table.line("inc {0} ;${1}3\ndec {0} ;${1}b\nadd hl,{0} ;${1}9", name, code);
    table.line("pop {0} ;${1:x}1\npush {0} ;${1:x}5", name == "sp" ? "af" : name, 0xc + code);
  }
  for (const auto& [name, code] : numbered("bc de")) {
    table.line("ld ({0}),a ;${1}2\nld a,({0}) ;${1}a", name, code);
  }
  table.line("ld sp,hl ;$f9\njp (hl) ;$e9\njp hl ;$e9");
}

void value_forms(TableWriter& table, std::string_view conditions) {
  for (const auto& [name, code] : numbered(registers)) {
    table.line("ld {},*08 ;${:02x} =a", name, 0x06 + 8 * code);
  }
  for (const auto& [name, code] : numbered(pairs)) {
    table.line("ld {},*16 ;${}1 =a", name, code);
  }
  arithmetic(table, "*08", "", 0xc6, "=a");
  for (const auto& [name, code] : numbered(conditions)) {
    table.line("ret {} ;${:02x}", name, 0xc0 + 8 * code);
    table.line("jp {},*16 ;${:02x} =a", name, 0xc2 + 8 * code);
    table.line("call {},*16 ;${:02x} =a", name, 0xc4 + 8 * code);
    if (code < 4) {
      table.line("jr {},*08 ;${:02x} +2a", name, 0x20 + 8 * code);
    }
  }
  table.rows("jp=c3 call=cd", "*16", "=a");
  table.rows("jr=18", "*08", "+2a");
}

// The prefix turns HL into the index register, H and L into its halves, and (HL) into (IX+d).
void index_forms(TableWriter& table, std::string_view index, std::string_view prefix) {
  const std::string indexed = fmt::format("({}+*08)", index);
  const auto renamed = [&](std::string_view name) {
    return fmt::format("{}{}", name == "h" || name == "l" ? index : "", name);
  };
  for (const auto& [name, code] : numbered("b c d e h l a=7")) {
    table.line("ld {},{} ;{} ${:02x} =a", name, indexed, prefix, 0x46 + 8 * code);
    table.line("ld {},{} ;{} ${:02x} =a", indexed, name, prefix, 0x70 + code);
    for (const auto& [source, source_code] : numbered("b c d e h l a=7")) {
      if ((code & ~1) == h_register || (source_code & ~1) == h_register) {
        table.line("ld {},{} ;{} ${:02x}", renamed(name), renamed(source), prefix,
                   0x40 + 8 * code + source_code);
      }
    }
  }
  for (const auto& [name, code] : numbered("h=4 l")) {
    const std::string half = renamed(name);
    table.line("inc {} ;{} ${:02x}", half, prefix, 0x04 + 8 * code);
    table.line("dec {} ;{} ${:02x}", half, prefix, 0x05 + 8 * code);
    table.line("ld {},*08 ;{} ${:02x} =a", half, prefix, 0x06 + 8 * code);
    arithmetic(table, half, prefix, 0x80 + code);
  }
  table.line("inc {0} ;{1} $34 =a\ndec {0} ;{1} $35 =a\nld {0},*08 ;{1} $36 =a =b", indexed,
             prefix);
  arithmetic(table, indexed, prefix, 0x80 + memory, "=a");
  bit_page(table, z80_shifts, indexed, memory, fmt::format("{} $cb =a", prefix));

  for (const auto& [name, code] : numbered(pairs)) {
    table.line("add {},{} ;{} ${}9", index, code == hl_pair ? index : name, prefix, code);
  }
  table.line("inc {0} ;{1} $23\ndec {0} ;{1} $2b\npop {0} ;{1} $e1\npush {0} ;{1} $e5", index,
             prefix);
  table.line("ex (sp),{0} ;{1} $e3\njp ({0}) ;{1} $e9\nld sp,{0} ;{1} $f9", index, prefix);
  table.line("ld (*16),{0} ;{1} $22 =a\nld {0},(*16) ;{1} $2a =a", index, prefix);
  table.line("ld {},*16 ;{} $21 =a", index, prefix);
}

void extended_page(TableWriter& table) {
  for (const auto& [mnemonic, opcode] :
       numbered("neg=44 retn reti=4d rrd=67 rld=6f ldi=a0 cpi ini outi ldd=a8 cpd ind outd "
                "ldir=b0 cpir inir otir lddr=b8 cpdr indr otdr")) {
    table.line("{} ;$ed ${:02x}", mnemonic, opcode);
  }
  for (const auto& [mode, opcode] : numbered("0=46 1=56 2=5e")) {
    table.line("im {} ;$ed ${:02x}", mode, opcode);
  }
  for (const auto& [operands, code] : numbered("i,a r,a a,i a,r")) {
    table.line("ld {} ;$ed ${:02x}", operands, 0x47 + 8 * code);
  }
  for (const auto& [name, code] : numbered("b c d e h l f a")) {
    table.line("in {},(c) ;$ed ${:02x}", name, 0x40 + 8 * code);
    if (code != memory) {
      table.line("out (c),{} ;$ed ${:02x}", name, 0x41 + 8 * code);
    }
  }
  for (const auto& [name, code] : numbered(pairs)) {
    table.line("sbc hl,{0} ;$ed ${1}2\nadc hl,{0} ;$ed ${1}a", name, 4 + code);
    // HL has shorter opcodes of its own.
    table.line("ld (*16),{} ;{} =a", name,
               code == hl_pair ? "$22" : fmt::format("$ed ${}3", 4 + code));
    table.line("ld {},(*16) ;{} =a", name,
               code == hl_pair ? "$2a" : fmt::format("$ed ${}b", 4 + code));
  }
}

}  // namespace

void write_z80(TableWriter& table) {
  register_forms(table, z80_shifts);
  index_forms(table, "ix", "$dd");
  index_forms(table, "iy", "$fd");
  extended_page(table);
  table.line("ex af,af' ;$08\nex (sp),hl ;$e3\nex de,hl ;$eb\nexx ;$d9\ndjnz *08 ;$10 +2a");
  table.line("ld (*16),a ;$32 =a\nld a,(*16) ;$3a =a\nout (*08),a ;$d3 =a\nin a,(*08) ;$db =a");
  value_forms(table, "nz z nc c po pe p m");
}

void write_r800(TableWriter& table) {
  write_z80(table);
  // The original numbers A as 6 here, and not as the usual 7.
  for (const auto& [name, code] : numbered("b c d e h l a")) {
    table.line("mulub a,{} ;$ed ${:02x}", name, 0xc1 + 8 * code);
  }
  table.line("muluw hl,bc ;$ed $c3\nmuluw hl,sp ;$ed $f3");
}

void write_game_boy(TableWriter& table) {
  register_forms(table, "rlc rrc rl rr sla sra swap srl");
  table.rows("stop=10 reti=d9");
  // Each of these stores A; a nearby opcode loads it.
  for (const auto& [place, opcode] : numbered("(hli)=22 (hl+)=22 (hld)=32 (hl-)=32")) {
    table.line("ld {0},a ;${1:02x}\nld a,{0} ;${2:02x}", place, opcode, opcode + 8);
  }
  for (const auto& [mnemonic, high] : numbered("ldi=2 ldd")) {
    table.line("{0} (hl),a ;${1}2\n{0} a,(hl) ;${1}a", mnemonic, high);
  }
  table.line("ld (c),a ;$e2\nld a,(c) ;$f2");
  table.line("ld ($FF00+*08),a ;$e0 =a\nld a,($FF00+*08) ;$f0 =a");
  table.line("ldh (*08),a ;$e0 ~a\nldh a,(*08) ;$f0 ~a");
  table.line("ld (*16),a ;$ea =a\nld a,(*16) ;$fa =a\nld (*16),sp ;$08 =a");
  table.rows("add=e8 ldhl=f8", "sp,*08", "=a");
  value_forms(table, "nz z nc c");
}

}  // namespace byteyard::bass
