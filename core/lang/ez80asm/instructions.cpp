#include <fmt/format.h>

#include <algorithm>

#include "core/lang/ez80asm/assembly.h"
#include "core/source/text.h"

namespace byteyard::ez80asm {
namespace {

using isa::z80::Cpu;
using isa::z80::Field;
using isa::z80::Operand;

// An eZ80 suffix says, for one instruction, whether registers and immediates have 24 bits.
struct Widths {
  bool has_long_data;
  bool has_long_immediates;

  // These took the places of the four useless `ld b,b` to `ld e,e`.
  std::uint8_t prefix() const {
    return 0x40 + 9 * ((has_long_data ? 1 : 0) + (has_long_immediates ? 2 : 0));
  }
};

// [ "s" | "l" ] [ "is" | "il" ]. The half that is left out follows the ADL mode.
Widths read_suffix(const Assembly& assembly, Piece written) {
  if (assembly.cpu != Cpu::ez80) {
    written.fail("only the eZ80 has suffixes");
  }
  const std::string lower = lower_case(written.text);
  const bool names_data = lower.starts_with('s') || lower.starts_with('l');
  const std::string rest = lower.substr(names_data ? 1 : 0);
  if (rest != "is" && rest != "il" && !(rest.empty() && names_data)) {
    written.fail(
        fmt::format("unknown suffix '.{}'; there are .s, .l, .is, .il, .sis, .lis, .sil and .lil",
                    written.text));
  }
  return {names_data ? lower.front() == 'l' : assembly.is_adl,
          rest.empty() ? assembly.is_adl : rest == "il"};
}

struct Written {
  std::vector<Operand> shapes;
  Expression value;
  std::optional<Expression> displacement;
};

// `ix` or `iy` before a sign, if that is how `text` starts.
Operand leading_index(const Assembly& assembly, Piece text) {
  const Operand name = isa::z80::find_operand(lower_case(text.text.substr(0, 2)), assembly.cpu);
  const bool has_sign = text.text.size() > 2 && text.part(2).text.find_first_of("+-") == 0;
  return has_sign && (name == Operand::ix || name == Operand::iy) ? name : Operand::none;
}

// Parentheses always mean memory.
void read_operand(Assembly& assembly, Piece text, Written& written) {
  const bool is_memory = text.text.front() == '(';
  if (is_memory) {
    if (text.text.back() != ')' || text.text.size() == 1) {
      text.fail(
          "parentheses mean memory, so they must enclose the whole operand; values are grouped "
          "with [ ]");
    }
    text = text.part(1, text.text.size() - 1);
  }
  Operand shape = isa::z80::find_operand(lower_case(text.text), assembly.cpu);
  shape = is_memory ? memory_at(shape) : shape;
  if (const Operand index = leading_index(assembly, text); index != Operand::none) {
    shape =
        is_memory ? memory_at(index) : (index == Operand::ix ? Operand::ix_plus : Operand::iy_plus);
    written.displacement = assembly.expression(text.part(2));
  } else if (shape == Operand::none) {
    shape = is_memory ? Operand::at_value : Operand::value;
    written.value = assembly.expression(text);
  }
  written.shapes.push_back(shape);
}

const isa::z80::Form& choose_form(const Assembly& assembly, const Line& line,
                                  const std::string& name, Written& written) {
  // LEA and PEA may leave out a displacement of 0.
  if ((name == "lea" || name == "pea") && !written.shapes.empty()) {
    Operand& last = written.shapes.back();
    last = last == Operand::ix ? Operand::ix_plus : (last == Operand::iy ? Operand::iy_plus : last);
  }
  const auto mnemonic = isa::z80::find_mnemonic(name, assembly.cpu);
  isa::z80::Operands shapes{};
  const isa::z80::Form* form = nullptr;
  if (mnemonic && written.shapes.size() <= shapes.size()) {
    std::copy(written.shapes.begin(), written.shapes.end(), shapes.begin());
    form = find_form(*mnemonic, shapes, assembly.cpu);
  }
  if (form == nullptr || (written.displacement && !form->has_displacement)) {
    line.statement.fail(explain_absence(name, written.shapes, assembly.cpu));
  }
  return *form;
}

// An instruction whose size is known. Its numbers may still wait for a label.
struct Encoder {
  Output& output;
  const isa::z80::Form& form;
  Written written;
  std::optional<std::uint8_t> prefix;
  bool is_long;
  std::int32_t address;
  ExpansionId expansion;

  void operator()(std::span<std::uint8_t> bytes) const {
    const isa::z80::Code code = encode(form, field_value(bytes.size()), displacement(), is_long);
    if (prefix) {
      bytes.front() = *prefix;
    }
    std::copy(code.span().begin(), code.span().end(), bytes.last(code.size).begin());
  }

  std::int32_t displacement() const {
    const std::int32_t number = written.displacement ? written.displacement->value() : 0;
    if (number < -128 || number > 127) {
      throw Failure(fmt::format("a displacement is -128 to 127, not {}", number),
                    written.displacement->span());
    }
    return number;
  }

  std::int32_t field_value(std::size_t size) const {
    std::int32_t number = written.value.value();
    const Origin origin{written.value.span(), expansion};
    if (form.field == Field::relative) {
      number = static_cast<std::int32_t>(std::int64_t{number} - address -
                                         static_cast<std::int64_t>(size));
    } else if (form.field == Field::byte) {
      output.check_width(number, 1, origin);
    } else if (form.field == Field::word && (is_long || number >> 16 != address >> 16)) {
      // A short address in the code's own 64K gets its top byte back from MB.
      output.check_width(number, is_long ? 3 : 2, origin);
    }
    if (const std::string_view rule = broken_rule(form.field, number); !rule.empty()) {
      throw Failure(fmt::format("{}, not {}", rule, number), origin.span);
    }
    return number;
  }
};

}  // namespace

bool assemble_instruction(Assembly& assembly, const Line& line) {
  const std::size_t dot = line.operation.text.find('.');
  const std::string name = lower_case(line.operation.text.substr(0, dot));
  if (!isa::z80::find_mnemonic(name, Cpu::ez80)) {
    return false;
  }
  std::optional<Widths> widths;
  if (dot != std::string_view::npos) {
    widths = read_suffix(assembly, line.operation.part(dot + 1));
  }
  Written written;
  for (const Piece& operand : split_list(line.operands)) {
    read_operand(assembly, operand, written);
  }
  const isa::z80::Form& form = choose_form(assembly, line, name, written);
  const bool is_long = widths ? widths->has_long_immediates : assembly.is_adl;
  const bool is_ready =
      written.value.is_ready() && (!written.displacement || written.displacement->is_ready());
  const auto size = static_cast<std::int64_t>(encode(form, 0, 0, is_long).size + (widths ? 1 : 0));
  assembly.output.add(size, assembly.origin(line.statement.span), is_ready,
                      Encoder{assembly.output, form, std::move(written),
                              widths ? std::optional(widths->prefix()) : std::nullopt, is_long,
                              assembly.output.here(), assembly.expansion},
                      assembly.is_adl ? Content::long_code : Content::code);
  return true;
}

}  // namespace byteyard::ez80asm
