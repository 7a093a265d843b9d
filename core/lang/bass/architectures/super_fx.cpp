// The Super FX (GSU). An opcode's high digit names the operation and its low digit a register.
// A prefix byte, ALT1 to ALT3, gives the opcode another meaning.

#include <array>

#include "core/lang/bass/architectures/generators.h"

namespace byteyard::bass {
namespace {

constexpr std::array<std::string_view, 4> prefixes = {"", "$3d", "$3e", "$3f"};

void with_register(TableWriter& table, int alt, std::string_view instructions,
                   std::string_view operand, std::string_view tail = "~a") {
  for (const auto& [mnemonic, high] : numbered(instructions)) {
    table.line("{} {} ;{} %{:04b} {}", mnemonic, operand, prefixes[alt], high, tail);
  }
}

void with_two_operands(TableWriter& table, std::string_view comma) {
  const auto pair = [&](std::string_view left, std::string_view right) {
    return fmt::format("{}{}{}", left, comma, right);
  };
  with_register(table, 0, "ibt=a", pair("r*04", "#*08"), "~a ~b");
  with_register(table, 0, "iwt=f", pair("r*04", "#*16"), "~a ~b");
  with_register(table, 0, "lea=f", pair("r*04", "*16"), "~a ~b");
  with_register(table, 1, "lm=f", pair("r*04", "(*16)"), "~a ~b");
  with_register(table, 2, "sm=f", pair("(*16)", "r*04"), "~b ~a");
  // A short address counts words.
  with_register(table, 1, "lms=a", pair("r*04", "(*08)"), "~a >>01b");
  with_register(table, 2, "sms=a", pair("(*08)", "r*04"), "~b >>01a");
  // WITH, then TO or FROM.
  with_register(table, 0, "move=2", pair("r*04", "r*04"), "~b %0001 ~a");
  with_register(table, 0, "moves=2", pair("r*04", "r*04"), "~a %1011 ~b");
}

}  // namespace

void write_super_fx(TableWriter& table) {
  table.rows("stop nop cache loop=3c alt1 alt2 alt3 plot=4c swap color not merge=70 sbk=90");
  table.rows("sex=95 lob=9e fmult hib=c0 getc=df getb=ef");
  constexpr std::array<std::string_view, 4> alternates = {
      "", "rpix=4c cmode=4e div2=96 lmult=9f getbh=ef", "ramb=df getbl=ef", "romb=df getbs=ef"};
  for (std::size_t alt = 1; alt < alternates.size(); ++alt) {
    for (const auto& [mnemonic, opcode] : numbered(alternates[alt])) {
      table.line("{} ;{} ${:02x}", mnemonic, prefixes[alt], opcode);
    }
  }
  for (const auto& [mnemonic, opcode] : numbered("lsr=03 rol asr=96 ror")) {
    table.line("{0} ;${1:02x}\n{0} #*08 ;*a:${1:02x}", mnemonic, opcode);
  }
  table.rows("bra=05 bge blt bne beq bpl bmi bcc bcs bvc bvs", "*08", "+2a");

  with_register(table, 0, "to=1 with add=5 sub and mult jmp from=b or inc dec", "r*04");
  with_register(table, 1, "adc=5 sbc bic umult ljmp xor=c", "r*04");
  with_register(table, 2, "add=5 sub and mult or=c", "#*04");
  with_register(table, 3, "adc=5 bic=7 umult xor=c", "#*04");
  with_register(table, 3, "cmp=6", "r*04");
  with_register(table, 0, "stw=3 ldw", "(r*04)");
  with_register(table, 1, "stb=3 ldb", "(r*04)");
  table.row("link", "#*03", "%10010 ~a");
  with_two_operands(table, ", ");
  with_two_operands(table, ",");

  table.row("jal", "*16", "$94 $ff ~a");  // LINK #4, then IWT R15.
  table.row("ret", "", "$9b");            // JMP R11.
}

}  // namespace byteyard::bass
