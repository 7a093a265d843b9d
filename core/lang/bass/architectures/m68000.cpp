// The 68000. A row is made for each pair of addressing modes that an instruction allows.

#include <algorithm>
#include <array>
#include <functional>

#include "core/lang/bass/architectures/generators.h"

namespace byteyard::bass {
namespace {

// Sets of addressing modes.
using Modes = unsigned;
constexpr Modes data_register = 1 << 0;
constexpr Modes address_register = 1 << 1;
constexpr Modes postincrement = 1 << 2;
constexpr Modes predecrement = 1 << 3;
constexpr Modes displaced = 1 << 4;
constexpr Modes other_memory = 1 << 5;
constexpr Modes pc_relative = 1 << 6;
constexpr Modes immediate_mode = 1 << 7;
constexpr Modes small_number = 1 << 8;  // Part of the opcode. 8 is written as 0.
constexpr Modes condition_codes = 1 << 9;
constexpr Modes status_register = 1 << 10;
constexpr Modes user_stack = 1 << 11;
constexpr Modes nothing = 1 << 12;

constexpr Modes control_alterable = displaced | other_memory;
constexpr Modes control = control_alterable | pc_relative;
constexpr Modes memory_alterable = control_alterable | postincrement | predecrement;
constexpr Modes data_alterable = memory_alterable | data_register;
constexpr Modes data = data_alterable | pc_relative | immediate_mode;

enum class Extension { none, word, long_word, word_index, long_index, immediate_data };

struct Spelling {
  Modes modes;
  std::string_view pattern;
  int mode;
  int fixed_register;  // Of mode 7. Other modes have theirs in a field.
  Extension extension;
};

// A field matches any text, so the more a spelling says, the earlier it stands.
constexpr auto spellings = std::to_array<Spelling>({
    {nothing, "", 7, 0, Extension::none},
    {condition_codes, "ccr", 7, 0, Extension::none},
    {status_register, "sr", 7, 0, Extension::none},
    {user_stack, "usp", 7, 0, Extension::none},
    {immediate_mode, "#", 7, 4, Extension::immediate_data},
    {small_number, "#*03", 0, 0, Extension::none},
    {other_memory, "(*32).l", 7, 1, Extension::long_word},
    {other_memory, "(*16).w", 7, 0, Extension::word},
    {other_memory, "(a*03)", 2, 0, Extension::none},
    {postincrement, "(a*03)+", 3, 0, Extension::none},
    {predecrement, "-(a*03)", 4, 0, Extension::none},
    {other_memory, "*08(a*03,d*03.l)", 6, 0, Extension::long_index},
    {other_memory, "(*08,a*03,d*03.l)", 6, 0, Extension::long_index},
    {other_memory, "*08(a*03,d*03.w)", 6, 0, Extension::word_index},
    {other_memory, "(*08,a*03,d*03.w)", 6, 0, Extension::word_index},
    {other_memory, "*08(a*03,d*03)", 6, 0, Extension::word_index},
    {other_memory, "(*08,a*03,d*03)", 6, 0, Extension::word_index},
    {displaced, "*16(a*03)", 5, 0, Extension::word},
    {displaced, "(*16,a*03)", 5, 0, Extension::word},
    {pc_relative, "*08(pc,d*03.l)", 7, 3, Extension::long_index},
    {pc_relative, "(*08,pc,d*03.l)", 7, 3, Extension::long_index},
    {pc_relative, "*08(pc,d*03.w)", 7, 3, Extension::word_index},
    {pc_relative, "(*08,pc,d*03.w)", 7, 3, Extension::word_index},
    {pc_relative, "*08(pc,d*03)", 7, 3, Extension::word_index},
    {pc_relative, "(*08,pc,d*03)", 7, 3, Extension::word_index},
    {pc_relative, "*16(pc)", 7, 2, Extension::word},
    {pc_relative, "(*16,pc)", 7, 2, Extension::word},
    {data_register, "d*03", 0, 0, Extension::none},
    {address_register, "a*03", 1, 0, Extension::none},
    {other_memory, "*16.w", 7, 0, Extension::word},
    {other_memory, "*32.l", 7, 1, Extension::long_word},
    {other_memory, "*32", 7, 1, Extension::long_word},
});

// As most opcodes number the sizes.
constexpr int byte = 0;
constexpr int word = 1;

// Each suffix and its size. A lone `.` is the instruction without one.
constexpr std::string_view any_size = ".=1 .b=0 .w .l";
constexpr std::string_view word_or_long = ".=1 .w=1 .l";
constexpr std::string_view only_byte = ".=0 .b=0";
constexpr std::string_view only_word = ".=1 .w=1";
constexpr std::string_view only_long = ".=2 .l=2";
constexpr std::string_view no_size = ".=1";

struct Operand {
  std::string pattern;
  int mode = 0;
  Bits number = 0;  // Of its register.
  std::string extension;
  char next_field = 0;
};

// `field` is the first that it may use. `place` is how far into the instruction its extension is.
Operand make_operand(const Spelling& spelling, char field, int size, int place) {
  Operand operand{std::string(spelling.pattern), spelling.mode, spelling.fixed_register};
  const bool is_relative = spelling.modes == pc_relative;
  if (spelling.extension == Extension::immediate_data) {
    operand.pattern += fmt::format("*{:02}", 8 << size);
  }
  operand.next_field =
      static_cast<char>(field + std::count(operand.pattern.begin(), operand.pattern.end(), '*'));
  if (spelling.mode != 7) {
    operand.number = static_cast<char>(field + (spelling.extension == Extension::none ? 0 : 1));
  }
  switch (spelling.extension) {
    case Extension::none: break;
    case Extension::word:
      operand.extension =
          is_relative ? fmt::format("+{}>>00{} ", place, field) : pack({{16, field}});
      break;
    case Extension::long_word: operand.extension = pack({{32, field}}); break;
    case Extension::immediate_data:
      operand.extension =
          size == byte ? fmt::format("$00 ={} ", field) : pack({{8 << size, field}});
      break;
    default:
      operand.extension = pack({{1, 0},
                                {3, static_cast<char>(operand.next_field - 1)},
                                {1, spelling.extension == Extension::long_index ? 1 : 0},
                                {3, 0}});
      operand.extension +=
          is_relative ? fmt::format("+{}{} ", place, field) : fmt::format("~{} ", field);
  }
  return operand;
}

// The four parts of nearly every opcode: line, register, operation mode, effective address.
std::string operation_word(int line, Bits number, int operation, const Operand& address) {
  return pack({{4, line}, {3, number}, {3, operation}, {3, address.mode}, {3, address.number}});
}

class Generator {
 public:
  void write(TableWriter& table) {
    moves();
    arithmetic();
    logic();
    one_operand();
    shifts_and_bits();
    // Of the rows that match, the one whose operands both say the most has the least rank.
    std::stable_sort(rows_.begin(), rows_.end(),
                     [](const auto& left, const auto& right) { return left.first < right.first; });
    for (const auto& [rank, text] : rows_) {
      table.line("{}", text);
    }
  }

 private:
  using Encoder = std::function<std::string(int size, const Operand&, const Operand&)>;

  struct Form {
    std::string_view mnemonic;
    std::string_view sizes;
    Modes source;
    Modes target;
    int immediate_size = -1;  // If it is not that of the operation.
    int place = 2;
  };

  void add(const Form& form, const Encoder& encode) {
    for (const auto& [suffix, size] : numbered(form.sizes)) {
      // No instruction works on a byte of an address register.
      const Modes allowed = size == byte ? ~address_register : ~Modes{0};
      const int immediate_size = form.immediate_size < 0 ? size : form.immediate_size;
      for (std::size_t first = 0; first < spellings.size(); ++first) {
        if ((spellings[first].modes & form.source & allowed) == 0) {
          continue;
        }
        const Operand source = make_operand(spellings[first], 'a', immediate_size, form.place);
        for (std::size_t second = 0; second < spellings.size(); ++second) {
          if ((spellings[second].modes & form.target & allowed) == 0) {
            continue;
          }
          const Operand target =
              make_operand(spellings[second], source.next_field, immediate_size, form.place);
          rows_.emplace_back(
              first + second,
              fmt::format("{}{} {}{}{} ;{}", form.mnemonic, suffix == "." ? "" : suffix,
                          source.pattern, target.pattern.empty() ? "" : ",", target.pattern,
                          encode(size, source, target)));
        }
      }
    }
  }

  // The source is the effective address, and the target a register. The operation mode of each
  // size is in `operations`.
  void to_register(const Form& form, int line, std::array<int, 3> operations) {
    add(form, [=](int size, const Operand& source, const Operand& target) {
      return operation_word(line, target.number, operations[size], source) + source.extension;
    });
  }

  // The target is the effective address. The source is in the opcode, or follows it if `number`
  // fills that place. A byte's operation mode is `operation`, and the other sizes count on from it
  // by `step`.
  void to_address(const Form& form, int line, int operation, int step = 1, int number = -1) {
    add(form, [=](int size, const Operand& source, const Operand& target) {
      return operation_word(line, number < 0 ? source.number : number, operation + step * size,
                            target) +
             source.extension + target.extension;
    });
  }

  // The first operand is the effective address, and any second is implied.
  void single(const Form& form, int line, int number, int operation, int step = 0) {
    add(form, [=](int size, const Operand& source, const Operand&) {
      return operation_word(line, number, operation + step * size, source) + source.extension;
    });
  }

  void moves() {
    const auto move = [](int size, const Operand& source, const Operand& target) {
      constexpr std::array<int, 3> lines = {1, 3, 2};
      return operation_word(lines[size], target.number, target.mode, source) + source.extension +
             target.extension;
    };
    add({"move", any_size, data | address_register, data_alterable | address_register}, move);
    add({"movea", word_or_long, data | address_register, address_register}, move);
    single({"move", only_word, data, condition_codes}, 4, 2, 3);
    single({"move", only_word, data, status_register}, 4, 3, 3);
    to_address({"move", only_word, status_register, data_alterable}, 4, 3, 0, 0);
    add({"move", only_long, address_register, user_stack},
        [](int, const Operand&, const Operand&) { return "$4e %01100 ~a"; });
    add({"move", only_long, user_stack, address_register},
        [](int, const Operand&, const Operand&) { return "$4e %01101 ~a"; });
    add({"moveq", only_long, immediate_mode, data_register, byte},
        [](int, const Operand&, const Operand&) { return "%0111 ~b %0 =a"; });

    // The list of registers is written as its mask, which comes before the address.
    to_address({"movem", word_or_long, immediate_mode, control_alterable | predecrement, word}, 4,
               1, 1, 4);
    add({"movem", word_or_long, control | postincrement, immediate_mode, word, 4},
        [](int size, const Operand& source, const Operand& mask) {
          return operation_word(4, 6, 1 + size, source) + mask.extension + source.extension;
        });
    add({"movep", word_or_long, displaced, data_register}, [](int size, const Operand& source,
                                                              const Operand& target) {
      return operation_word(0, target.number, 3 + size, {"", 1, source.number}) + source.extension;
    });
    add({"movep", word_or_long, data_register, displaced}, [](int size, const Operand& source,
                                                              const Operand& target) {
      return operation_word(0, source.number, 5 + size, {"", 1, target.number}) + target.extension;
    });
    to_register({"lea", only_long, control, address_register}, 4, {7, 7, 7});
    to_register({"exg", only_long, data_register, data_register}, 0xc, {5, 5, 5});
    to_register({"exg", only_long, address_register, address_register}, 0xc, {5, 5, 5});
    to_address({"exg", only_long, data_register, address_register}, 0xc, 6, 0);
  }

  // ADDX and its kin take two data registers, or two address registers as mode 1.
  void extended(std::string_view mnemonic, std::string_view sizes, Modes modes, int line) {
    add({mnemonic, sizes, modes, modes},
        [=](int size, const Operand& source, const Operand& target) {
          return operation_word(line, target.number, 4 + size,
                                {"", source.mode == 0 ? 0 : 1, source.number});
        });
  }

  void arithmetic() {
    struct Family {
      std::string_view name;
      int line;
      int immediate_number;
    };
    for (const Family& family : {Family{"sub", 9, 2}, Family{"add", 0xd, 3}, {"cmp", 0xb, 6}}) {
      const std::string name(family.name);
      for (const std::string& mnemonic : {name, name + "i"}) {
        to_address({mnemonic, any_size, immediate_mode, data_alterable}, 0, 0, 1,
                   family.immediate_number);
      }
      to_register({name, any_size, data | address_register, data_register}, family.line, {0, 1, 2});
      for (const std::string& mnemonic : {name, name + "a", name + "i"}) {
        const Modes sources = mnemonic.ends_with('i') ? immediate_mode : data | address_register;
        to_register({mnemonic, word_or_long, sources, address_register}, family.line, {0, 3, 7});
      }
      if (name != "cmp") {
        to_address({name, any_size, data_register, memory_alterable}, family.line, 4);
        to_address({name + "q", any_size, small_number, data_alterable | address_register}, 5,
                   name == "add" ? 0 : 4);
      }
    }
    extended("cmp", any_size, postincrement, 0xb);
    extended("cmpm", any_size, postincrement, 0xb);
    for (const Modes modes : {data_register, predecrement}) {
      extended("subx", any_size, modes, 9);
      extended("addx", any_size, modes, 0xd);
      extended("sbcd", only_byte, modes, 8);
      extended("abcd", only_byte, modes, 0xc);
    }
    for (const auto& [mnemonic, code] : numbered("chk=46 divu=83 divs=87 mulu=c3 muls=c7")) {
      to_register({mnemonic, only_word, data, data_register}, code >> 4, {0, code & 7, 0});
    }
  }

  void logic() {
    for (const auto& [mnemonic, number] : numbered("or ori=0 and andi=1 eor=5 eori=5")) {
      to_address({mnemonic, any_size, immediate_mode, data_alterable}, 0, 0, 1, number);
      // CCR and SR take the place of an immediate target. As in the original, a suffix sets the
      // size of the data, though only one size is right for each.
      for (const int operation : {byte, word}) {
        const bool is_ccr = operation == byte;
        const int operation_number = number;
        add({mnemonic, is_ccr ? ".=0 .b=0 .w .l" : any_size, immediate_mode,
             is_ccr ? condition_codes : status_register},
            [=](int, const Operand& source, const Operand&) {
              return operation_word(0, operation_number, operation, {"", 7, 4}) + source.extension;
            });
      }
    }
    for (const auto& [mnemonic, line] : numbered("or=8 and=c")) {
      to_register({mnemonic, any_size, data, data_register}, line, {0, 1, 2});
      to_address({mnemonic, any_size, data_register, memory_alterable}, line, 4);
    }
    to_address({"eor", any_size, data_register, data_alterable}, 0xb, 4);
  }

  void one_operand() {
    for (const auto& [mnemonic, number] : numbered("negx clr neg not tst=5")) {
      single({mnemonic, any_size, data_alterable, nothing}, 4, number, 0, 1);
    }
    single({"nbcd", only_byte, data_alterable, nothing}, 4, 4, 0);
    single({"swap", only_word, data_register, nothing}, 4, 4, 1);
    single({"pea", only_long, control, nothing}, 4, 4, 1);
    single({"ext", word_or_long, data_register, nothing}, 4, 4, 1, 1);
    single({"tas", only_byte, data_alterable, nothing}, 4, 5, 3);
    single({"jsr", no_size, control, nothing}, 4, 7, 2);
    single({"jmp", no_size, control, nothing}, 4, 7, 3);
    for (const auto& [name, code] : numbered("t f hi ls cc cs ne eq vc vs pl mi ge lt gt le")) {
      single({fmt::format("s{}", name), only_byte, data_alterable, nothing}, 5, code >> 1,
             (code & 1) << 2 | 3);
    }
  }

  void shifts_and_bits() {
    for (const auto& [mnemonic, code] : numbered("asr asl lsr lsl roxr roxl ror rol")) {
      const int type = code >> 1;
      const int direction = (code & 1) << 2;
      add({mnemonic, any_size, small_number, data_register},
          [=](int size, const Operand& count, const Operand& target) {
            return operation_word(0xe, count.number, direction + size, {"", type, target.number});
          });
      add({mnemonic, any_size, data_register, data_register}, [=](int size, const Operand& count,
                                                                  const Operand& target) {
        return operation_word(0xe, count.number, direction + size, {"", 4 + type, target.number});
      });
      add({mnemonic, any_size, data_register, nothing},
          [=](int size, const Operand& target, const Operand&) {
            return operation_word(0xe, 1, direction + size, {"", type, target.number});
          });
      single({mnemonic, only_word, memory_alterable, nothing}, 0xe, type, direction + 3);
    }
    for (const auto& [mnemonic, operation] : numbered("btst bchg bclr bset")) {
      const Modes in_memory = memory_alterable | (operation == 0 ? pc_relative : 0);
      for (const auto& [sizes, targets] :
           {std::pair(only_byte, in_memory), std::pair(only_long, data_register)}) {
        to_address({mnemonic, sizes, data_register, targets}, 0, 4 + operation, 0);
        to_address({mnemonic, sizes, immediate_mode, targets, byte, 4}, 0, operation, 0, 4);
      }
    }
  }

  std::vector<std::pair<std::size_t, std::string>> rows_;
};

void program_control(TableWriter& table) {
  for (const auto& [mnemonic, low] : numbered("reset=70 nop rte=73 rts=75 trapv rtr")) {
    table.line("{} ;$4e ${:02x}", mnemonic, low);
  }
  table.row("illegal", "", "$4a $fc");
  table.row("trap", "#*04", "$4e %0100 ~a");
  table.row("stop", "#*16", "$4e $72 " + pack({{16, 'a'}}));
  table.row("link", "a*03,#*16", "$4e %01010 ~a " + pack({{16, 'b'}}));
  table.row("unlk", "a*03", "$4e %01011 ~a");
  for (const auto& [name, code] : numbered("ra sr hi ls cc cs ne eq vc vs pl mi ge lt gt le")) {
    table.line("b{0} *08 ;$6{1:x} +2a\nb{0}.b *08 ;$6{1:x} +2a", name, code);
    table.line("b{}.w *16 ;$6{:x} $00 +2>>00a", name, code);
  }
  for (const auto& [name, code] : numbered("t f ra=1 hi ls cc cs ne eq vc vs pl mi ge lt gt le")) {
    for (const std::string_view suffix : {"", ".w"}) {
      table.line("db{}{} d*03,*16 ;$5{:x} %11001 ~a +2>>00b", name, suffix, code);
    }
  }
}

}  // namespace

void write_68000(TableWriter& table) {
  program_control(table);
  Generator().write(table);
}

}  // namespace byteyard::bass
