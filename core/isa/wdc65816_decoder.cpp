#include <fmt/format.h>

#include <array>

#include "core/isa/decoder.h"

// The 65816 as bass spells it. Times are for a direct page that starts on a multiple of 256.
namespace byteyard::isa {
namespace {

// In an operand, `d`, `a` and `l` stand for an address of one, two and three bytes; `r` and `R` for
// a near and a far branch; `b` for a byte; `m` and `i` for a value as wide as A or an index.
struct Opcode {
  std::string_view mnemonic;
  std::string_view operand;
};

// The columns of the opcode map that hold no regular group, by rows.
constexpr std::array<std::string_view, 16> irregular_rows = {
    "brk:#b cop:#b tsb:d asl:d php asl phd tsb:a asl:a",
    "bpl:r - trb:d asl:d,x clc inc tcs trb:a asl:a,x",
    "jsr:a jsl:l bit:d rol:d plp rol pld bit:a rol:a",
    "bmi:r - bit:d,x rol:d,x sec dec tsc bit:a,x rol:a,x",
    "rti wdm:#b mvp:b=b lsr:d pha lsr phk jmp:a lsr:a",
    "bvc:r - mvn:b=b lsr:d,x cli phy tcd jml:l lsr:a,x",
    "rts per:a stz:d ror:d pla ror rtl jmp:(a) ror:a",
    "bvs:r - stz:d,x ror:d,x sei ply tdc jmp:(a,x) ror:a,x",
    "bra:r brl:R sty:d stx:d dey txa phb sty:a stx:a",
    "bcc:r - sty:d,x stx:d,y tya txs txy stz:a stz:a,x",
    "ldy:#i ldx:#i ldy:d ldx:d tay tax plb ldy:a ldx:a",
    "bcs:r - ldy:d,x ldx:d,y clv tsx tyx ldy:a,x ldx:a,y",
    "cpy:#i rep:#b cpy:d dec:d iny dex wai cpy:a dec:a",
    "bne:r - pei:(d) dec:d,x cld phx stp jmp:[a] dec:a,x",
    "cpx:#i sep:#b cpx:d inc:d inx nop xba cpx:a inc:a",
    "beq:r - pea:a inc:d,x sed plx xce jsr:(a,x) inc:a,x",
};
constexpr std::string_view irregular_columns = "02468ABCE";

// The accumulator's eight operations have the top three bits, and these modes by the low five.
constexpr std::array<std::string_view, 8> accumulator_group = {"ora", "and", "eor", "adc",
                                                               "sta", "lda", "cmp", "sbc"};
constexpr std::array<std::string_view, 32> accumulator_modes = {
    "", "(d,x)", "",    "d,s",     "", "d",   "", "[d]",   "", "#m",  "", "", "", "a",   "", "l",
    "", "(d),y", "(d)", "(d,s),y", "", "d,x", "", "[d],y", "", "a,y", "", "", "", "a,x", "", "l,x"};

Opcode look_up(std::uint8_t code) {
  if (code == 0x89) {
    return {"bit", "#m"};  // It has the place of a store to an immediate.
  }
  if (const std::string_view mode = accumulator_modes[code % 32]; !mode.empty()) {
    return {accumulator_group[code / 32], mode};
  }
  std::string_view row = irregular_rows[code / 16];
  for (std::size_t column = irregular_columns.find("0123456789ABCDEF"[code % 16]); column > 0;
       --column) {
    row.remove_prefix(row.find(' ') + 1);
  }
  row = row.substr(0, row.find(' '));
  return {row.substr(0, 3), row.substr(std::min<std::size_t>(4, row.size()))};
}

constexpr Remark wdc65816_meanings[] = {
    {"lda ldx ldy", "Loads the register"},
    {"sta stx sty", "Stores the register"},
    {"stz", "Stores 0"},
    {"adc", "Adds to A, and the carry too"},
    {"sbc", "Subtracts from A, and 1 more unless the carry is set"},
    {"cmp cpx cpy", "Compares with the register: Z if equal, C unless the register is less"},
    {"and", "Keeps the bits of A that the operand has too"},
    {"ora", "Sets the bits of A that the operand has"},
    {"eor", "Flips the bits of A that the operand has"},
    {"bit", "Tests the bits that A has; from memory, also copies the top two to N and V"},
    {"tsb", "Tests, then sets, the bits of memory that A has"},
    {"trb", "Tests, then clears, the bits of memory that A has"},
    {"inc inx iny", "Adds 1"},
    {"dec dex dey", "Subtracts 1"},
    {"asl", "Shifts left, into the carry"},
    {"lsr", "Shifts right, into the carry"},
    {"rol", "Rotates left through the carry"},
    {"ror", "Rotates right through the carry"},
    {"bpl", "Branches if N is clear"},
    {"bmi", "Branches if N is set"},
    {"bvc", "Branches if V is clear"},
    {"bvs", "Branches if V is set"},
    {"bcc", "Branches if the carry is clear"},
    {"bcs", "Branches if the carry is set"},
    {"bne", "Branches if Z is clear"},
    {"beq", "Branches if Z is set"},
    {"bra brl", "Branches always"},
    {"jmp jml", "Jumps"},
    {"jsr", "Calls a routine in this bank"},
    {"jsl", "Calls a routine in any bank"},
    {"rts rtl", "Returns from a routine"},
    {"rti", "Returns from an interrupt"},
    {"brk cop", "Causes an interrupt"},
    {"pha phx phy php phb phd phk", "Pushes the register"},
    {"pla plx ply plp plb pld", "Pulls the register off the stack"},
    {"pea pei per", "Pushes a 16-bit address"},
    {"tax tay txa tya txy tyx tsx txs tcs tsc tcd tdc", "Copies the first register to the second"},
    {"xba", "Exchanges the two bytes of A"},
    {"xce", "Exchanges the carry and the emulation bit"},
    {"clc cld cli clv", "Clears the flag"},
    {"sec sed sei", "Sets the flag"},
    {"rep", "Clears flags: $20 makes A 16 bits wide, and $10 X and Y"},
    {"sep", "Sets flags: $20 makes A 8 bits wide, and $10 X and Y"},
    {"mvn mvp", "Copies A + 1 bytes from X to Y; the time is for each"},
    {"wai", "Waits for an interrupt"},
    {"stp", "Stops the processor"},
    {"nop wdm", "Does nothing"},
};

constexpr Remark wdc65816_changed_flags[] = {
    {"lda ldx ldy and ora eor inc inx iny dec dex dey pla plx ply plb pld xba", "N Z"},
    {"tax tay txa tya txy tyx tsx tsc tcd tdc", "N Z"},
    {"adc sbc", "N V Z C"},
    {"cmp cpx cpy asl lsr rol ror", "N Z C"},
    {"bit", "N V Z"},
    {"tsb trb", "Z"},
    {"plp rti rep sep", "N V M X D I Z C"},
    {"xce", "M X C E"},
    {"brk cop", "D I"},
    {"clc sec", "C"},
    {"cld sed", "D"},
    {"cli sei", "I"},
    {"clv", "V"},
};

// The least and the most cycles as two digits, where they do not follow from the mode.
constexpr Remark own_times[] = {
    {"bpl bmi bvc bvs bcc bcs bne beq", "23"},
    {"bra xba wai stp rep sep php phb phk", "33"},
    {"pha phx phy", "34"},
    {"brl jml phd plp plb", "44"},
    {"pla plx ply", "45"},
    {"pld pea", "55"},
    {"pei per rts rtl", "66"},
    {"rti", "67"},
    {"mvn mvp", "77"},
    {"brk cop", "78"},
    {"jsl", "88"},
};

// To read one byte, with no page crossed.
constexpr Remark mode_times[] = {
    {"d", "3"},
    {"d,x d,y d,s a a,x a,y (a)", "4"},
    {"l l,x (d) (d),y (a,x) [a]", "5"},
    {"(d,x) [d] [d],y", "6"},
    {"(d,s),y", "7"},
};

Time time_of(const Opcode& opcode, int size) {
  const auto [name, mode] = opcode;
  if (const std::string_view own = remark_on(own_times, name); !own.empty()) {
    return {own[0] - '0', own[1] - '0'};
  }
  if (mode.empty() || mode[0] == '#') {
    return {std::max(size, 2), std::max(size, 2)};
  }
  int least = remark_on(mode_times, mode)[0] - '0';
  if (name == "jmp" || name == "jsr") {
    least += (mode == "a" ? -1 : 1) + (name == "jsr" ? (mode == "a" ? 3 : 2) : 0);
    return {least, least};
  }
  const bool modifies = is_among("asl lsr rol ror inc dec tsb trb", name);
  const int crossing = is_among("a,x a,y (d),y", mode) ? 1 : 0;
  if (modifies || name.starts_with("st")) {
    least += crossing + (modifies ? 2 : 0);
    return {least, least + (modifies ? 2 : 1)};
  }
  return {least, least + crossing + 1};
}

// 0 for a sign that stands for itself.
int bytes_of(char sign, Widths widths) {
  switch (sign) {
    case 'b':
    case 'd':
    case 'r': return 1;
    case 'a':
    case 'R': return 2;
    case 'l': return 3;
    case 'm': return widths.has_long_data ? 2 : 1;
    case 'i': return widths.has_long_index ? 2 : 1;
    default: return 0;
  }
}

std::optional<Instruction> decode_wdc65816(std::span<const std::uint8_t> bytes,
                                           std::uint32_t address, Widths& widths) {
  if (bytes.empty()) {
    return std::nullopt;
  }
  const Opcode opcode = look_up(bytes[0]);
  Instruction instruction{.size = 1, .mnemonic = std::string(opcode.mnemonic)};
  for (const char sign : opcode.operand) {
    const int count = bytes_of(sign, widths);
    if (count == 0) {
      instruction.operands += sign;
      continue;
    }
    if (instruction.size + count > std::ssize(bytes)) {
      return std::nullopt;
    }
    std::uint32_t value = 0;
    for (int index = 0; index < count; ++index) {
      value |= bytes[instruction.size++] << 8 * index;
    }
    int digits = 2 * count;
    if (sign == 'r' || sign == 'R') {
      const std::uint32_t distance = sign == 'r' ? (value ^ 0x80) - 0x80 : value;
      value = (address & 0xFF0000) | ((address + instruction.size + distance) & 0xFFFF);
      digits = 4;
    }
    const std::string text = fmt::format("${:0{}X}", value, digits);
    instruction.operands += text;
    if (std::string_view("dalrR").find(sign) != std::string_view::npos) {
      instruction.address = value;
      instruction.address_text = text;
      instruction.uses_address = true;
    }
  }
  if (opcode.mnemonic == "rep" || opcode.mnemonic == "sep") {
    const bool widens = opcode.mnemonic == "rep";
    widths.has_long_data = (bytes[1] & 0x20) != 0 ? widens : widths.has_long_data;
    widths.has_long_index = (bytes[1] & 0x10) != 0 ? widens : widths.has_long_index;
  }
  instruction.time = time_of(opcode, instruction.size);
  instruction.flags = bytes[0] == 0x89 ? "Z" : remark_on(wdc65816_changed_flags, opcode.mnemonic);
  return instruction;
}

std::string_view wdc65816_meaning_of(std::string_view mnemonic) {
  return remark_on(wdc65816_meanings, mnemonic);
}

}  // namespace

const Decoder wdc65816_decoder{decode_wdc65816, wdc65816_meaning_of, "cycles"};

}  // namespace byteyard::isa
