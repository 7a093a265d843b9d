#include <fmt/format.h>

#include <algorithm>

#include "core/isa/z80_timing.h"

namespace byteyard::isa {
namespace {

using z80::Cpu;
using z80::Field;
using z80::Form;
using O = z80::Operand;

constexpr Remark z80_meanings[] = {
    {"ld", "Copies the second operand to the first"},
    {"push", "Puts a pair on the stack"},
    {"pop", "Takes a pair off the stack"},
    {"ex", "Exchanges its operands"},
    {"exx", "Exchanges BC, DE and HL with their shadows"},
    {"add", "Adds"},
    {"adc", "Adds, and the carry too"},
    {"sub", "Subtracts from A"},
    {"sbc", "Subtracts, and the carry too"},
    {"cp", "Compares with A: Z if equal, C if A is less"},
    {"and", "Keeps the bits of A that the operand has too"},
    {"or", "Sets the bits of A that the operand has"},
    {"xor", "Flips the bits of A that the operand has"},
    {"inc", "Adds 1"},
    {"dec", "Subtracts 1"},
    {"daa", "Makes A decimal again after adding or subtracting"},
    {"cpl", "Flips every bit of A"},
    {"neg", "Negates A"},
    {"scf", "Sets the carry"},
    {"ccf", "Flips the carry"},
    {"nop", "Does nothing"},
    {"halt slp", "Waits for an interrupt"},
    {"di", "Disables interrupts"},
    {"ei", "Enables interrupts, after the next instruction"},
    {"im", "Chooses how an interrupt finds its handler"},
    {"rlca rlc", "Rotates left; bit 7 also goes to the carry"},
    {"rrca rrc", "Rotates right; bit 0 also goes to the carry"},
    {"rla rl", "Rotates left through the carry"},
    {"rra rr", "Rotates right through the carry"},
    {"sla", "Shifts left, into the carry"},
    {"sll sl1", "Shifts left, into the carry, and sets bit 0"},
    {"sra", "Shifts right, into the carry, and keeps the sign"},
    {"srl", "Shifts right, into the carry"},
    {"rld rrd", "Rotates three digits: the low half of A and both halves of (HL)"},
    {"bit", "Tests a bit: Z if it is 0"},
    {"set", "Sets a bit"},
    {"res", "Clears a bit"},
    {"jp", "Jumps"},
    {"jr", "Jumps to an address nearby"},
    {"djnz", "Subtracts 1 from B, and jumps unless it is then 0"},
    {"call", "Calls a routine"},
    {"rst", "Calls a routine at the start of memory"},
    {"ret", "Returns from a routine"},
    {"reti retn", "Returns from an interrupt"},
    {"in", "Reads a port"},
    {"out", "Writes a port"},
    {"ldi ldd", "Copies (HL) to (DE), steps both, and counts BC down"},
    {"ldir lddr", "Copies BC bytes from (HL) to (DE)"},
    {"cpi cpd", "Compares (HL) with A, steps HL, and counts BC down"},
    {"cpir cpdr", "Searches BC bytes at HL for A"},
    {"ini ind inim indm ini2 ind2", "Reads a port into (HL), steps HL, and counts down"},
    {"inir indr inimr indmr ini2r ind2r inirx indrx", "Reads a block from a port"},
    {"outi outd otim otdm outi2 outd2", "Writes (HL) to a port, steps HL, and counts down"},
    {"otir otdr otimr otdmr oti2r otd2r otirx otdrx", "Writes a block to a port"},
    {"in0", "Reads one of the chip's own ports"},
    {"out0", "Writes one of the chip's own ports"},
    {"tst tstio", "Sets the flags as AND would, and changes nothing else"},
    {"mlt", "Multiplies the two halves of a pair"},
    {"lea", "Loads an index register plus a displacement"},
    {"pea", "Pushes an index register plus a displacement"},
    {"stmix rsmix", "Says whether the program mixes ADL and Z80 modes"},
};

constexpr std::string_view all_flags = "S Z H P/V N C";
constexpr std::string_view all_but_carry = "S Z H P/V N";

constexpr Remark z80_changed_flags[] = {
    {"add adc sub sbc cp and or xor neg rlc rrc rl rr sla sll sra srl tst tstio", all_flags},
    {"inc dec bit rld rrd cpi cpd cpir cpdr in0", all_but_carry},
    {"rlca rrca rla rra scf ccf", "H N C"},
    {"daa", "S Z H P/V C"},
    {"cpl", "H N"},
    {"ldi ldd ldir lddr", "H P/V N"},
};

std::string_view flags_of(const Form& form, std::string_view name) {
  const auto [first, second, third] = form.operands;
  const bool is_pair = first >= O::bc && first <= O::iy;
  if (is_pair && is_among("add inc dec", name)) {
    return name == "add" ? "H N C" : "";
  }
  if (first == O::af && name != "push") {
    return all_flags;
  }
  if ((name == "in" && second != O::at_value) || second == O::i || second == O::r) {
    return all_but_carry;
  }
  const std::string_view flags = remark_on(z80_changed_flags, name);
  const bool is_port_block = form.page == 0xED && form.opcode >= 0x80 && first == O::none;
  return flags.empty() && is_port_block ? all_flags : flags;
}

struct Numbers {
  std::uint32_t value = 0;
  int displacement = 0;
};

// `code` is the instruction, without a suffix.
Numbers read_numbers(const Form& form, std::span<const std::uint8_t> code, std::uint32_t end) {
  std::size_t next = (form.index_prefix != 0 ? 1 : 0) + (form.page != 0 ? 1 : 0);
  const bool opcode_is_last = form.has_displacement && form.page == 0xCB;
  const std::uint8_t opcode = opcode_is_last ? code.back() : code[next++];
  Numbers numbers;
  if (form.has_displacement) {
    numbers.displacement = (code[next++] ^ 0x80) - 0x80;
  }
  switch (form.field) {
    case Field::relative: numbers.value = end + (code[next] ^ 0x80) - 0x80; break;
    case Field::bit: numbers.value = opcode >> 3 & 7; break;
    case Field::restart: numbers.value = opcode & 0x38; break;
    case Field::interrupt_mode: numbers.value = std::max((opcode >> 3 & 3) - 1, 0); break;
    default:
      for (std::size_t index = code.size(); index > next && !opcode_is_last; --index) {
        numbers.value = numbers.value << 8 | code[index - 1];
      }
  }
  return numbers;
}

void write_operands(Instruction& instruction, const Form& form, Numbers numbers, int digits) {
  std::string number = std::to_string(numbers.value);
  if (form.field == Field::word || form.field == Field::relative) {
    instruction.address = numbers.value & ((1U << 4 * digits) - 1);
    number = instruction.address_text = fmt::format("${:0{}X}", *instruction.address, digits);
  } else if (form.field == Field::byte || form.field == Field::restart) {
    number = fmt::format("${:02X}", numbers.value);
  }
  for (const O operand : form.operands) {
    std::string text(name_of(operand));
    instruction.uses_address = instruction.uses_address || operand == O::at_value;
    if (operand == O::value || operand == O::at_value) {
      text.replace(text.find('n'), 1, number);
    } else if (const std::size_t sign = text.find("+d"); sign != std::string::npos) {
      text.replace(sign, 2, form.has_displacement ? fmt::format("{:+}", numbers.displacement) : "");
    }
    instruction.operands += (instruction.operands.empty() || text.empty() ? "" : ", ") + text;
  }
}

std::optional<Instruction> decode_z80(std::span<const std::uint8_t> bytes, std::uint32_t address,
                                      Widths& /*widths*/) {
  const Form* form = z80::decode(bytes);
  if (form == nullptr) {
    return std::nullopt;
  }
  Instruction instruction{.size = form->size(), .mnemonic = std::string(name_of(form->mnemonic))};
  write_operands(instruction, *form,
                 read_numbers(*form, bytes.first(instruction.size), address + instruction.size), 4);
  instruction.time = time_on_cpc(*form);
  instruction.flags = flags_of(*form, instruction.mnemonic);
  return instruction;
}

std::optional<Instruction> decode_ez80(std::span<const std::uint8_t> bytes, std::uint32_t address,
                                       Widths& widths) {
  constexpr std::array<std::uint8_t, 4> prefixes = {0x40, 0x49, 0x52, 0x5B};
  constexpr std::array<std::string_view, 4> suffixes = {".sis", ".lis", ".sil", ".lil"};
  const auto suffix =
      std::find(prefixes.begin(), prefixes.end(), bytes.empty() ? 0 : bytes[0]) - prefixes.begin();
  const bool has_suffix = suffix < std::ssize(prefixes);
  const bool has_long_data = has_suffix ? (suffix & 1) != 0 : widths.has_long_data;
  const bool has_long_word = has_suffix ? (suffix & 2) != 0 : widths.has_long_data;
  bytes = bytes.subspan(has_suffix ? 1 : 0);
  const Form* form = z80::decode(bytes, Cpu::ez80);
  const std::size_t length = form != nullptr ? encode(*form, 0, 0, has_long_word).size : 0;
  if (form == nullptr || length > bytes.size()) {
    return std::nullopt;
  }
  const std::string_view name = name_of(form->mnemonic, Cpu::ez80);
  Instruction instruction{
      .size = static_cast<int>(length) + (has_suffix ? 1 : 0),
      .mnemonic = fmt::format("{}{}", name, has_suffix ? suffixes[suffix] : "")};
  const bool is_long = form->field == Field::relative ? widths.has_long_data : has_long_word;
  write_operands(instruction, *form,
                 read_numbers(*form, bytes.first(length), address + instruction.size),
                 is_long ? 6 : 4);
  instruction.time = time_on_ez80(*form, has_long_data, has_suffix);
  instruction.time += {instruction.size, instruction.size};
  instruction.flags = flags_of(*form, name);
  return instruction;
}

std::string_view z80_meaning_of(std::string_view mnemonic) {
  return remark_on(z80_meanings, mnemonic);
}

}  // namespace

const Decoder cpc_decoder{decode_z80, z80_meaning_of, "µs"};
const Decoder ez80_decoder{decode_ez80, z80_meaning_of, "cycles"};

}  // namespace byteyard::isa
