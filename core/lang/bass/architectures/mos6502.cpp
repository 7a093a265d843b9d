// The 6502, its CMOS descendants the HuC6280 and the 65816, and the SPC700, which bass spells in
// the same style. An operand of no spelled size takes the first row, so wide forms come first.

#include "core/lang/bass/architectures/generators.h"

namespace byteyard::bass {
namespace {

enum class Model { nmos, huc6280, wdc65816 };

// A form with one operand. Unless it is indirect, `.b`, `.w` or `.l` also forces it on any value.
void form(TableWriter& table, std::string_view mnemonic, std::string_view operand, int opcode) {
  table.line("{} {} ;${:02x} =a", mnemonic, operand, opcode);
  if (operand[0] == '*' || operand[0] == '#') {
    constexpr std::string_view suffixes = "bwl";
    const char tens_of_bits = operand[operand.find('*') + 1];
    table.line("{}.{} {} ;${:02x} ~a", mnemonic, suffixes[tens_of_bits - '0'], operand, opcode);
  }
}

// `modes` gives each operand and what it adds to an instruction's first opcode.
void forms(TableWriter& table, std::string_view instructions, std::string_view modes) {
  for (const auto& [mnemonic, first] : numbered(instructions)) {
    for (const auto& [operand, offset] : numbered(modes)) {
      form(table, mnemonic, operand, first + offset);
    }
  }
}

// `asl #3` is three of `asl`.
void repeatable(TableWriter& table, std::string_view instructions) {
  for (const auto& [mnemonic, opcode] : numbered(instructions)) {
    table.line("{0} ;${1:02x}\n{0} #*08 ;*a:${1:02x}", mnemonic, opcode);
  }
}

// `bne #n` gives the offset itself.
void conditional_branches(TableWriter& table, std::string_view instructions) {
  table.rows(instructions, "#*08", "=a");
  table.rows(instructions, "*08", "+2a");
}

constexpr std::string_view on_flags = "bpl=10 bmi=30 bvc=50 bvs=70 bcc=90 bcs=b0 beq=f0";

void accumulator_group(TableWriter& table, Model model) {
  constexpr std::string_view loads = "ora=00 and=20 eor=40 adc=60 lda=a0 cmp=c0 sbc=e0";
  forms(table, loads, model == Model::wdc65816 ? "#*16=09 #*08=09" : "#*08=09");
  for (const std::string_view instructions : {loads, std::string_view("sta=80")}) {
    forms(table, instructions, "(*08,x)=01 (*08),y=11");
    if (model != Model::nmos) {
      forms(table, instructions, "(*08)=12");
    }
    forms(table, instructions,
          model == Model::wdc65816 ? "*08,s=03 (*08,s),y=13 [*08],y=17 [*08]=07 *16,y=19 "
                                     "*24,x=1f *16,x=1d *08,x=15 *24=0f *16=0d *08=05"
                                   : "*16,y=19 *16,x=1d *08,x=15 *16=0d *08=05");
  }
}

void cmos_additions(TableWriter& table) {
  table.rows("phy=5a ply=7a phx=da plx=fa");
  forms(table, "stz", "*16,x=9e *08,x=74 *16=9c *08=64");
  forms(table, "tsb=00 trb=10", "*16=0c *08=04");
  forms(table, "bit", "#*08=89 *16,x=3c *08,x=34");
  forms(table, "jmp", "(*16,x)=7c");
  repeatable(table, "inc=1a dec=3a");
  conditional_branches(table, "bra=80");
}

void family(TableWriter& table, Model model) {
  table.rows("php=08 plp=28 pha=48 pla=68 rti=40 rts=60");
  table.rows("clc=18 sec=38 cli=58 sei=78 clv=b8 cld=d8 sed=f8");
  table.rows("txa=8a tya=98 txs=9a tay=a8 tax=aa tsx=ba");
  repeatable(table, "asl=0a rol=2a lsr=4a ror=6a dey=88 iny=c8 dex=ca inx=e8 nop=ea");
  if (model != Model::nmos) {
    cmos_additions(table);
  }
  accumulator_group(table, model);
  forms(table, "asl=00 rol=20 lsr=40 ror=60 dec=c0 inc=e0", "*16,x=1e *08,x=16 *16=0e *08=06");
  forms(table, "ldy=a0 ldx=a2 cpy=c0 cpx=e0", "#*08");
  forms(table, "ldy=a0", "*16,x=1c");
  forms(table, "ldx=a2", "*16,y=1c");
  forms(table, "sty=80 ldy=a0", "*08,x=14");
  forms(table, "stx=82 ldx=a2", "*08,y=14");
  forms(table, "bit=20 sty=80 stx=82 ldy=a0 ldx=a2 cpy=c0 cpx=e0", "*16=0c *08=04");
  forms(table, "jmp", "(*16)=6c *16=4c");
  forms(table, "jsr=20", "*16");
  table.rows("brk=00", "#*08", "=a");
  conditional_branches(table, on_flags);
  conditional_branches(table, "bne=d0");
}

// The SPC700's forms with two operands, `target=source`, hold the source first.
void spc700_memory_pairs(TableWriter& table) {
  for (const auto& [mnemonic, first] : numbered("orr=00 and=20 eor=40 cmp=60 adc=80 sbc=a0")) {
    table.line("{} (x)=(y) ;${:02x}", mnemonic, first + 0x19);
    table.line("{} *08=#*08 ;${:02x} =b =a", mnemonic, first + 0x18);
    table.line("{} *08=*08 ;${:02x} =b =a", mnemonic, first + 0x09);
  }
  table.rows("str=8f", "*08=#*08", "=b =a");
  table.rows("str=fa", "*08=*08", "=b =a");
}

void spc700_bits(TableWriter& table) {
  table.rows("orc=2a and=6a", "!*13:*03", "~b ~a");
  table.rows("orc=0a and=4a eor=8a ldc=aa stc=ca not=ea", "*13:*03", "~b ~a");
  for (const auto& [mnemonic, low] : numbered("set=02 clr=12")) {
    table.line("{} *08:*03 ;~b %{:05b} =a", mnemonic, low);
  }
  for (const auto& [mnemonic, low] : numbered("bbs=03 bbc=13")) {
    table.line("{} *08:*03=*08 ;~b %{:05b} =a +3c", mnemonic, low);
  }
}

}  // namespace

void write_6502(TableWriter& table) {
  family(table, Model::nmos);
}

void write_huc6280(TableWriter& table) {
  family(table, Model::huc6280);
  table.rows("sxy=02 sax=22 say=42 cla=62 clx=82 cly=c2 csl=54 csh=d4 set=f4");
  table.rows("st0=03 st1=13 st2=23 tma=43 tam=53", "#*08", "=a");
  table.rows("tii=73 tdd=c3 tin=d3 tia=e3 tai=f3", "*16,*16,*16", "=a =b =c");
  conditional_branches(table, "bsr=44");
  for (const auto& [operand, opcode] : numbered("*16,x=b3 *08,x=a3 *16=93 *08=83")) {
    table.line("tst #*08,{} ;${:02x} =a =b", operand, opcode);
  }
  for (int bit = 0; bit < 8; ++bit) {
    table.line("rmb{0} *08 ;${1:x}7 =a\nbbr{0} *08,*08 ;${1:x}f =a +3b", bit, bit);
    table.line("smb{0} *08 ;${1:x}7 =a\nbbs{0} *08,*08 ;${1:x}f =a +3b", bit, 8 + bit);
  }
}

void write_65816(TableWriter& table) {
  forms(table, "bit=89 ldy=a0 ldx=a2 cpy=c0 cpx=e0", "#*16");
  forms(table, "jmp=dc", "[*16]");
  forms(table, "jsr=fc", "(*16,x)");
  family(table, Model::wdc65816);
  table.rows("phd=0b pld=2b phk=4b rtl=6b phb=8b plb=ab wai=cb stp=db xba=eb xce=fb");
  table.rows("tcs=1b tas=1b tsc=3b tsa=3b tcd=5b tad=5b tdc=7b tda=7b txy=9b tyx=bb");
  table.rows("cop=02 wdm=42 rep=c2 sep=e2", "#*08", "=a");
  table.rows("jsl=22 jml=5c", "*24", "=a");
  table.rows("per=62 pea=f4", "*16", "=a");
  table.rows("pei=d4", "(*08)", "=a");
  table.rows("mvp=44 mvn=54", "*08=*08", "=a =b");
  table.rows("brl=82", "#*16", "=a");
  table.rows("brl=82", "*16", "+3a");
}

void write_spc700(TableWriter& table) {
  table.rows("nop=00 brk=0f rts=6f rti=7f xcn=9f wai=ef stp=ff mul=cf div=9e das=be daa=df");
  table.rows("clp=20 sep=40 clc=60 sec=80 sei=a0 cli=c0 clv=e0 cmc=ed");
  table.rows("php=0d pha=2d phx=4d phy=6d plp=8e pla=ae plx=ce ply=ee");
  table.rows("dex=1d inx=3d dey=dc iny=fc tax=5d txa=7d tsx=9d txs=bd tya=dd tay=fd");
  table.rows("asl=1c rol=3c lsr=5c ror=7c dec=9c inc=bc");
  spc700_bits(table);
  spc700_memory_pairs(table);

  constexpr std::string_view loads = "ora=00 and=20 eor=40 cmp=60 adc=80 sbc=a0 lda=e0";
  table.rows("sta=af lda=bf", "(x++)");
  forms(table, loads, "#*08=08");
  for (const std::string_view instructions : {loads, std::string_view("sta=c0")}) {
    for (const auto& [mnemonic, first] : numbered(instructions)) {
      table.line("{} (x) ;${:02x}", mnemonic, first + 0x06);
    }
    forms(table, instructions, "(*08,x)=07 (*08),y=17 *16,x=15 *16,y=16 *08,x=14 *16=05 *08=04");
  }
  forms(table, "ldx=cd ldy=8d cpx=c8 cpy=ad", "#*08");
  forms(table, "asl=00 rol=20 lsr=40 ror=60 dec=80 inc=a0 sty=c0 ldy=e0", "*08,x=1b *16=0c *08=0b");
  forms(table, "stx=c0 ldx=e0", "*08,y=19 *16=09 *08=18");
  forms(table, "cpx=00 cpy=40", "*16=1e *08=3e");
  forms(table, "dew=1a inw=3a cpw=5a adw=7a sbw=9a ldw=ba stw=da jsp=4f", "*08");
  forms(table, "jmp=1f", "(*16,x)");
  forms(table, "tsb=0e trb=4e jsr=3f jmp=5f", "*16");
  table.row("jst", "*04", "~a %0001");

  table.rows("bne=fe", "--y=*08", "+2a");
  table.rows("bne=6e", "--*08=*08", "=a +3b");
  table.rows("bne=de", "*08,x=*08", "=a +3b");
  table.rows("bne=2e", "*08=*08", "=a +3b");
  conditional_branches(table, "bne=d0 bra=2f");
  conditional_branches(table, on_flags);
}

}  // namespace byteyard::bass
