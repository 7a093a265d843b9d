#include "core/isa/z80_forms.h"

#include <algorithm>

// An opcode is three fields, xx yyy zzz. Most groups put a register, a condition or an operation in
// y and a register in z, in the orders below; a register pair takes the top two bits of y.
namespace byteyard::isa::z80 {
namespace {

using O = Operand;

constexpr std::array registers = {O::b, O::c, O::d, O::e, O::h, O::l, O::at_hl, O::a};
constexpr std::array pairs = {O::bc, O::de, O::hl, O::sp};
constexpr std::array stacked_pairs = {O::bc, O::de, O::hl, O::af};
constexpr std::array conditions = {O::nz, O::z, O::nc, O::c, O::po, O::pe, O::p, O::m};
constexpr std::array arithmetic = {"add", "adc", "sub", "sbc", "and", "xor", "or", "cp"};
constexpr std::array shifts = {"rlc", "rrc", "rl", "rr", "sla", "sra", "sll", "srl"};
constexpr std::array accumulator = {"rlca", "rrca", "rla", "rra", "daa", "cpl", "scf", "ccf"};
constexpr std::array bit_operations = {"bit", "res", "set"};
constexpr std::array block_operations = {"ldi",  "cpi",  "ini",  "outi", "ldd",  "cpd",
                                         "ind",  "outd", "ldir", "cpir", "inir", "otir",
                                         "lddr", "cpdr", "indr", "otdr"};

constexpr std::uint8_t bit_page = 0xCB;
constexpr std::uint8_t extended_page = 0xED;

struct IndexRegister {
  std::uint8_t prefix;
  Operand whole, high, low, memory;
};
constexpr std::array<IndexRegister, 2> index_registers = {
    {{0xDD, O::ix, O::ixh, O::ixl, O::at_ix}, {0xFD, O::iy, O::iyh, O::iyl, O::at_iy}}};

// The later CPUs trap on the Z80's undocumented opcodes, but the eZ80 adopted the index halves.
bool is_dropped(const Form& form, Cpu cpu) {
  const auto has = [&](std::initializer_list<Operand> shapes) {
    return std::find_first_of(form.operands.begin(), form.operands.end(), shapes.begin(),
                              shapes.end()) != form.operands.end();
  };
  if (form.page == bit_page) {
    const bool is_sll = form.opcode >> 3 == 6;
    return is_sll || (form.has_displacement && (form.opcode & 7) != 6);
  }
  const bool is_port_without_register = form.page == extended_page && (form.opcode & 0xFE) == 0x70;
  return is_port_without_register || (cpu == Cpu::z180 && has({O::ixh, O::ixl, O::iyh, O::iyl}));
}

class Generator {
 public:
  InstructionSet run(Cpu cpu) {
    add_loads();
    add_arithmetic();
    add_flow();
    add_rest_of_main_page();
    page_ = bit_page;
    add_bit_page();
    page_ = extended_page;
    add_extended_page();
    if (cpu != Cpu::z80) {
      std::erase_if(set_.forms, [&](const Form& form) { return is_dropped(form, cpu); });
      add_z180_forms();
    }
    if (cpu == Cpu::ez80) {
      add_ez80_forms();
    }
    return std::move(set_);
  }

 private:
  void add_loads() {
    for (int y = 0; y < 8; ++y) {
      for (int z = 0; z < 8; ++z) {
        // What would be `ld (hl),(hl)` is HALT.
        if (registers[y] != O::at_hl || registers[z] != O::at_hl) {
          add_indexable("ld", {registers[y], registers[z]}, 0x40 | y << 3 | z);
        }
      }
      add_indexable("ld", {registers[y], O::value}, 0x06 | y << 3, Field::byte);
    }
    for (int pair = 0; pair < 4; ++pair) {
      add_indexable("ld", {pairs[pair], O::value}, 0x01 | pair << 4, Field::word);
      add_indexable("pop", {stacked_pairs[pair]}, 0xC1 | pair << 4);
      add_indexable("push", {stacked_pairs[pair]}, 0xC5 | pair << 4);
    }
    add_store_and_load(O::at_bc, O::a, 0x02, Field::none);
    add_store_and_load(O::at_de, O::a, 0x12, Field::none);
    add_store_and_load(O::at_value, O::hl, 0x22, Field::word);
    add_store_and_load(O::at_value, O::a, 0x32, Field::word);
    add_indexable("ld", {O::sp, O::hl}, 0xF9);
  }

  void add_store_and_load(Operand memory, Operand source, int store_opcode, Field field) {
    add_indexable("ld", {memory, source}, store_opcode, field);
    add_indexable("ld", {source, memory}, store_opcode | 0x08, field);
  }

  void add_arithmetic() {
    for (int y = 0; y < 8; ++y) {
      // Assemblers differ on where the accumulator is named, so it is optional everywhere.
      for (int z = 0; z < 8; ++z) {
        add_indexable(arithmetic[y], {O::a, registers[z]}, 0x80 | y << 3 | z);
        add_indexable(arithmetic[y], {registers[z]}, 0x80 | y << 3 | z);
      }
      add(arithmetic[y], {O::a, O::value}, 0xC6 | y << 3, Field::byte);
      add(arithmetic[y], {O::value}, 0xC6 | y << 3, Field::byte);
      add_indexable("inc", {registers[y]}, 0x04 | y << 3);
      add_indexable("dec", {registers[y]}, 0x05 | y << 3);
      add(accumulator[y], {}, 0x07 | y << 3);
    }
    for (int pair = 0; pair < 4; ++pair) {
      add_indexable("inc", {pairs[pair]}, 0x03 | pair << 4);
      add_indexable("dec", {pairs[pair]}, 0x0B | pair << 4);
      add_indexable("add", {O::hl, pairs[pair]}, 0x09 | pair << 4);
    }
  }

  void add_flow() {
    add("ret", {}, 0xC9);
    add("jp", {O::value}, 0xC3, Field::word);
    add("call", {O::value}, 0xCD, Field::word);
    add("jr", {O::value}, 0x18, Field::relative);
    add("djnz", {O::value}, 0x10, Field::relative);
    add("rst", {O::value}, 0xC7, Field::restart);
    for (int y = 0; y < 8; ++y) {
      add("ret", {conditions[y]}, 0xC0 | y << 3);
      add("jp", {conditions[y], O::value}, 0xC2 | y << 3, Field::word);
      add("call", {conditions[y], O::value}, 0xC4 | y << 3, Field::word);
      if (y < 4) {
        add("jr", {conditions[y], O::value}, 0x20 | y << 3, Field::relative);
      }
    }
    // Despite its parentheses this reads no memory, so its indexed forms have no displacement.
    const Form jump = add("jp", {O::at_hl}, 0xE9);
    for (const IndexRegister& index : index_registers) {
      set_.forms.push_back({jump.mnemonic, {index.memory}, index.prefix, 0, jump.opcode});
    }
    add_indexable("jp", {O::hl}, jump.opcode);
  }

  void add_rest_of_main_page() {
    add("nop", {}, 0x00);
    add("halt", {}, 0x76);
    add("di", {}, 0xF3);
    add("ei", {}, 0xFB);
    add("exx", {}, 0xD9);
    add("ex", {O::af, O::af_shadow}, 0x08);
    add("ex", {O::de, O::hl}, 0xEB);  // A prefix does not turn this HL into an index register.
    add_indexable("ex", {O::at_sp, O::hl}, 0xE3);
    add("out", {O::at_value, O::a}, 0xD3, Field::byte);
    add("in", {O::a, O::at_value}, 0xDB, Field::byte);
  }

  void add_bit_page() {
    for (int z = 0; z < 8; ++z) {
      for (int y = 0; y < 8; ++y) {
        add_bit_form(add(shifts[y], {registers[z]}, y << 3 | z), 0, true);
      }
      for (int x = 1; x < 4; ++x) {
        const bool writes = x != 1;
        add_bit_form(add(bit_operations[x - 1], {O::value, registers[z]}, x << 6 | z, Field::bit),
                     1, writes);
      }
    }
  }

  // After an index prefix this page always works on memory. If the opcode names a register, the
  // result is copied there too: `rlc (ix+d),b`.
  void add_bit_form(const Form& plain, std::size_t target, bool writes) {
    const bool names_register = plain.operands[target] != O::at_hl;
    if (names_register && !writes) {
      return;
    }
    for (const IndexRegister& index : index_registers) {
      Form form = plain;
      form.operands[target] = index.memory;
      form.operands[target + 1] = names_register ? plain.operands[target] : O::none;
      form.index_prefix = index.prefix;
      form.has_displacement = true;
      set_.forms.push_back(form);
    }
  }

  void add_extended_page() {
    for (int y = 0; y < 8; ++y) {
      if (registers[y] != O::at_hl) {
        add("in", {registers[y], O::at_c}, 0x40 | y << 3);
        add("out", {O::at_c, registers[y]}, 0x41 | y << 3);
      }
    }
    add("in", {O::f, O::at_c}, 0x70);
    add("in", {O::at_c}, 0x70);
    add("in", {O::value, O::at_c}, 0x70, Field::zero);
    add("out", {O::at_c, O::value}, 0x71, Field::zero);
    for (int pair = 0; pair < 4; ++pair) {
      add("sbc", {O::hl, pairs[pair]}, 0x42 | pair << 4);
      add("adc", {O::hl, pairs[pair]}, 0x4A | pair << 4);
      // HL has shorter forms on the main page.
      if (pairs[pair] != O::hl) {
        add_store_and_load(O::at_value, pairs[pair], 0x43 | pair << 4, Field::word);
      }
    }
    add("neg", {}, 0x44);
    add("retn", {}, 0x45);
    add("reti", {}, 0x4D);
    add("im", {O::value}, 0x46, Field::interrupt_mode);
    add("ld", {O::i, O::a}, 0x47);
    add("ld", {O::r, O::a}, 0x4F);
    add("ld", {O::a, O::i}, 0x57);
    add("ld", {O::a, O::r}, 0x5F);
    add("rrd", {}, 0x67);
    add("rld", {}, 0x6F);
    for (int index = 0; index < 16; ++index) {
      add(block_operations[index], {}, 0xA0 | index / 4 << 3 | index % 4);
    }
  }

  void add_z180_forms() {
    for (int y = 0; y < 8; ++y) {
      if (registers[y] != O::at_hl) {
        add("in0", {registers[y], O::at_value}, y << 3, Field::byte);
        add("out0", {O::at_value, registers[y]}, 0x01 | y << 3, Field::byte);
      }
      add("tst", {O::a, registers[y]}, 0x04 | y << 3);
      add("tst", {registers[y]}, 0x04 | y << 3);
    }
    for (int index = 0; index < 4; ++index) {
      add("mlt", {pairs[index]}, 0x4C | index << 4);
      add(std::array{"otim", "otdm", "otimr", "otdmr"}[index], {}, 0x83 | index << 3);
    }
    add("tst", {O::a, O::value}, 0x64, Field::byte);
    add("tst", {O::value}, 0x64, Field::byte);
    add("tstio", {O::value}, 0x74, Field::byte);
    add("slp", {}, 0x76);
  }

  void add_ez80_forms() {
    for (int y = 0; y < 8; ++y) {
      if (registers[y] != O::at_hl) {
        add("in", {registers[y], O::at_bc}, 0x40 | y << 3);
        add("out", {O::at_bc, registers[y]}, 0x41 | y << 3);
      }
    }
    for (int index = 0; index < 4; ++index) {
      add(std::array{"inim", "indm", "inimr", "indmr"}[index], {}, 0x82 | index << 3);
      add(std::array{"ini2", "ind2", "ini2r", "ind2r"}[index], {}, 0x84 | index << 3);
      add(std::array{"outi2", "outd2", "oti2r", "otd2r"}[index], {}, 0xA4 | index << 3);
      add(std::array{"inirx", "otirx", "indrx", "otdrx"}[index], {},
          0xC2 | index / 2 << 3 | index % 2);
    }
    add("ld", {O::mb, O::a}, 0x6D);
    add("ld", {O::a, O::mb}, 0x6E);
    add("ld", {O::i, O::hl}, 0xC7);
    add("ld", {O::hl, O::i}, 0xD7);
    add("stmix", {}, 0x7D);
    add("rsmix", {}, 0x7E);
    add_address_forms(O::ix_plus, O::ix, O::iy, 0);
    add_address_forms(O::iy_plus, O::iy, O::ix, 1);
    add_pair_transfers(O::at_hl, O::ix, O::iy, 0);
    page_ = 0;
    add_pair_transfers(O::at_ix, O::ix, O::iy, index_registers[0].prefix);
    add_pair_transfers(O::at_iy, O::iy, O::ix, index_registers[1].prefix);
  }

  // LEA and PEA. `step` is how far IY's opcodes lie from IX's.
  void add_address_forms(Operand address, Operand own, Operand other, int step) {
    const std::size_t first = set_.forms.size();
    for (int pair = 0; pair < 4; ++pair) {
      add("lea", {pair < 3 ? pairs[pair] : own, address}, 0x02 + step + (pair << 4));
    }
    add("lea", {other, address}, 0x55 - step);
    add("pea", {address}, 0x65 + step);
    for (Form& form : std::span(set_.forms).subspan(first)) {
      form.has_displacement = true;
    }
  }

  // A pair to or from memory. `own` has SP's place among the pairs, and `other` a spare opcode.
  void add_pair_transfers(Operand memory, Operand own, Operand other, std::uint8_t prefix) {
    const std::size_t first = set_.forms.size();
    for (int pair = 0; pair < 4; ++pair) {
      add("ld", {pair < 3 ? pairs[pair] : own, memory}, 0x07 | pair << 4);
      add("ld", {memory, pair < 3 ? pairs[pair] : own}, 0x0F | pair << 4);
    }
    add("ld", {other, memory}, 0x31);
    add("ld", {memory, other}, 0x3E);
    for (Form& form : std::span(set_.forms).subspan(first)) {
      form.index_prefix = prefix;
      form.has_displacement = prefix != 0;
    }
  }

  // An index prefix turns (HL) into indexed memory or, failing that, HL and its halves into the
  // index register and its halves.
  void add_indexable(std::string_view name, const Operands& operands, int opcode,
                     Field field = Field::none) {
    const Form plain = add(name, operands, opcode, field);
    const bool uses_memory = std::count(operands.begin(), operands.end(), O::at_hl) > 0;
    for (const IndexRegister& index : index_registers) {
      Form form = plain;
      const auto replace = [&](Operand from, Operand to) {
        std::replace(form.operands.begin(), form.operands.end(), from, to);
      };
      if (uses_memory) {
        replace(O::at_hl, index.memory);
      } else {
        replace(O::hl, index.whole);
        replace(O::h, index.high);
        replace(O::l, index.low);
      }
      if (form.operands != operands) {
        form.index_prefix = index.prefix;
        form.has_displacement = uses_memory;
        set_.forms.push_back(form);
      }
    }
  }

  Form add(std::string_view name, const Operands& operands, int opcode, Field field = Field::none) {
    const auto id =
        std::find(set_.mnemonics.begin(), set_.mnemonics.end(), name) - set_.mnemonics.begin();
    if (id == std::ssize(set_.mnemonics)) {
      set_.mnemonics.push_back(name);
    }
    const Mnemonic mnemonic{static_cast<std::uint8_t>(id)};
    set_.forms.push_back({mnemonic, operands, 0, page_, static_cast<std::uint8_t>(opcode), field});
    return set_.forms.back();
  }

  InstructionSet set_;
  std::uint8_t page_ = 0;
};

}  // namespace

InstructionSet generate_instruction_set(Cpu cpu) {
  return Generator().run(cpu);
}

}  // namespace byteyard::isa::z80
