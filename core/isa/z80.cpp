#include "core/isa/z80.h"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "core/isa/z80_forms.h"

namespace byteyard::isa::z80 {
namespace {

constexpr std::uint8_t bit_prefix = 0xCB;

// In the order of Operand.
constexpr auto written_operands = std::to_array<std::string_view>(
    {"",     "a",    "b",   "c",      "d",      "e",    "h",    "l",  "i",  "r",    "f",
     "ixh",  "ixl",  "iyh", "iyl",    "af",     "af'",  "bc",   "de", "hl", "sp",   "ix",
     "iy",   "nz",   "z",   "nc",     "po",     "pe",   "p",    "m",  "mb", "(bc)", "(de)",
     "(hl)", "(sp)", "(c)", "(ix+d)", "(iy+d)", "ix+d", "iy+d", "n",  "(n)"});
static_assert(written_operands.size() == static_cast<std::size_t>(Operand::at_value) + 1);

// The halves of the index registers were never documented, so they have several names.
constexpr std::array<std::pair<std::string_view, Operand>, 8> other_operand_names = {{
    {"xh", Operand::ixh},
    {"hx", Operand::ixh},
    {"xl", Operand::ixl},
    {"lx", Operand::ixl},
    {"yh", Operand::iyh},
    {"hy", Operand::iyh},
    {"yl", Operand::iyl},
    {"ly", Operand::iyl},
}};

std::uint32_t key_of(Mnemonic mnemonic, const Operands& operands) {
  std::uint32_t key = mnemonic.id;
  for (const Operand operand : operands) {
    key = key << 8 | static_cast<std::uint8_t>(operand);
  }
  return key;
}

struct Table {
  InstructionSet set;
  std::unordered_map<std::string_view, Mnemonic> mnemonics;
  std::unordered_map<std::string_view, Operand> operands;
  std::unordered_map<std::uint32_t, const Form*> forms;

  explicit Table(Cpu cpu)
      : set(generate_instruction_set(cpu)),
        operands(other_operand_names.begin(), other_operand_names.end()) {
    for (std::size_t id = 0; id < set.mnemonics.size(); ++id) {
      mnemonics[set.mnemonics[id]] = {static_cast<std::uint8_t>(id)};
    }
    const Operand last_name = cpu == Cpu::ez80 ? Operand::mb : Operand::m;
    for (std::size_t index = 1; index <= static_cast<std::size_t>(last_name); ++index) {
      operands[written_operands[index]] = static_cast<Operand>(index);
    }
    for (const Form& form : set.forms) {
      forms[key_of(form.mnemonic, form.operands)] = &form;
    }
  }
};

// Each is made when it is first asked for.
template <Cpu cpu>
const Table& table_of() {
  static const Table instance(cpu);
  return instance;
}

const Table& table(Cpu cpu = Cpu::z80) {
  switch (cpu) {
    case Cpu::z80: return table_of<Cpu::z80>();
    case Cpu::z180: return table_of<Cpu::z180>();
    default: return table_of<Cpu::ez80>();
  }
}

std::uint8_t opcode_with(const Form& form, std::int32_t value) {
  switch (form.field) {
    case Field::bit: return form.opcode | (value & 7) << 3;
    case Field::restart: return form.opcode | (value & 0x38);
    case Field::interrupt_mode: return form.opcode | (value == 0 ? 0 : value == 1 ? 0x10 : 0x18);
    default: return form.opcode;
  }
}

std::uint32_t code_key(std::uint8_t index_prefix, std::uint8_t page, std::uint8_t opcode) {
  return index_prefix << 16 | page << 8 | opcode;
}

using FormsByCode = std::unordered_map<std::uint32_t, const Form*>;

// Of several spellings of one opcode, the first is kept.
FormsByCode index_by_code(Cpu cpu) {
  FormsByCode by_code;
  for (const Form& form : table(cpu).set.forms) {
    for (int field = 0; field < 8; ++field) {
      const int value = form.field == Field::restart ? 8 * field : field;
      by_code.try_emplace(code_key(form.index_prefix, form.page, opcode_with(form, value)), &form);
    }
  }
  return by_code;
}

template <Cpu cpu>
const FormsByCode& forms_by_code() {
  static const FormsByCode instance = index_by_code(cpu);
  return instance;
}

}  // namespace

int Form::size() const {
  return static_cast<int>(encode(*this, 0, 0).size);
}

std::optional<Mnemonic> find_mnemonic(std::string_view name, Cpu cpu) {
  const auto found = table(cpu).mnemonics.find(name);
  return found == table(cpu).mnemonics.end() ? std::nullopt : std::optional(found->second);
}

std::string_view name_of(Mnemonic mnemonic, Cpu cpu) {
  return table(cpu).set.mnemonics[mnemonic.id];
}

std::span<const std::string_view> mnemonic_names(Cpu cpu) {
  return table(cpu).set.mnemonics;
}

Operand find_operand(std::string_view name, Cpu cpu) {
  const auto found = table(cpu).operands.find(name);
  return found == table(cpu).operands.end() ? Operand::none : found->second;
}

std::vector<std::string_view> operand_names(Cpu cpu) {
  std::vector<std::string_view> names;
  for (const auto& [name, operand] : table(cpu).operands) {
    names.push_back(name);
  }
  std::sort(names.begin(), names.end());
  return names;
}

std::string_view name_of(Operand operand) {
  return written_operands[static_cast<std::size_t>(operand)];
}

Operand memory_at(Operand pointer) {
  switch (pointer) {
    case Operand::bc: return Operand::at_bc;
    case Operand::de: return Operand::at_de;
    case Operand::hl: return Operand::at_hl;
    case Operand::sp: return Operand::at_sp;
    case Operand::c: return Operand::at_c;
    case Operand::ix: return Operand::at_ix;
    case Operand::iy: return Operand::at_iy;
    default: return Operand::none;
  }
}

const Form* find_form(Mnemonic mnemonic, const Operands& operands, Cpu cpu) {
  const auto found = table(cpu).forms.find(key_of(mnemonic, operands));
  return found == table(cpu).forms.end() ? nullptr : found->second;
}

std::span<const Form> forms(Cpu cpu) {
  return table(cpu).set.forms;
}

const Form* decode(std::span<const std::uint8_t> bytes, Cpu cpu) {
  const FormsByCode& by_code =
      cpu == Cpu::z80 ? forms_by_code<Cpu::z80>() : forms_by_code<Cpu::ez80>();
  std::size_t next = 0;
  const auto take_if = [&](std::uint8_t first, std::uint8_t second) -> std::uint8_t {
    return next < bytes.size() && (bytes[next] == first || bytes[next] == second) ? bytes[next++]
                                                                                  : 0;
  };
  const std::uint8_t index_prefix = take_if(0xDD, 0xFD);
  const std::uint8_t page = take_if(bit_prefix, 0xED);
  next += index_prefix != 0 && page == bit_prefix ? 1 : 0;
  const auto found =
      next < bytes.size() ? by_code.find(code_key(index_prefix, page, bytes[next])) : by_code.end();
  return found != by_code.end() && found->second->size() <= std::ssize(bytes) ? found->second
                                                                              : nullptr;
}

std::string_view broken_rule(Field field, std::int32_t number) {
  const auto rule = [](bool holds, std::string_view text) { return holds ? "" : text; };
  switch (field) {
    case Field::relative:
      return rule(number >= -128 && number <= 127,
                  "a relative jump reaches from -128 to 127 bytes");
    case Field::bit: return rule(number >= 0 && number <= 7, "a bit's number is 0 to 7");
    case Field::restart: return rule((number & ~0x38) == 0, "RST takes a multiple of 8 up to 56");
    case Field::interrupt_mode: return rule(number >= 0 && number <= 2, "IM takes 0, 1 or 2");
    case Field::zero: return rule(number == 0, "the only number that can stand here is 0");
    default: return "";
  }
}

Code encode(const Form& form, std::int32_t value, std::int32_t displacement, bool is_long) {
  Code code;
  const auto put_if = [&](bool is_wanted, std::int32_t byte) {
    if (is_wanted) {
      code.bytes[code.size++] = static_cast<std::uint8_t>(byte);
    }
  };
  put_if(form.index_prefix != 0, form.index_prefix);
  put_if(form.page != 0, form.page);
  // Only on the bit page does the displacement come before the opcode.
  put_if(form.has_displacement && form.page == bit_prefix, displacement);
  put_if(true, opcode_with(form, value));
  put_if(form.has_displacement && form.page != bit_prefix, displacement);
  put_if(form.field == Field::byte || form.field == Field::word || form.field == Field::relative,
         value);
  put_if(form.field == Field::word, value >> 8);
  put_if(form.field == Field::word && is_long, value >> 16);
  return code;
}

}  // namespace byteyard::isa::z80
