#include <fmt/format.h>

#include <array>

#include "core/lang/basm/assembler/evaluate.h"
#include "core/lang/basm/directives/directive.h"
#include "core/lang/basm/syntax/parser.h"

// Banks and sections: the directives that move the cursor to another part of memory.
namespace byteyard::basm {
namespace {

constexpr std::int32_t first_layout = 0xC0;
constexpr std::int32_t last_layout = 0xC7;
constexpr std::int32_t last_page = 8;

std::int32_t evaluate_within(Assembly& assembly, const Expression& expression, std::int32_t first,
                             std::int32_t last, std::string_view rule) {
  const std::int32_t number = evaluate_integer(assembly, expression).value_or(first);
  if (number < first || number > last) {
    throw Failure(fmt::format("{}, not {}", rule, number), expression.span);
  }
  return number;
}

void leave_section(Assembly& assembly) {
  if (Section* section = std::exchange(assembly.pass.section, nullptr)) {
    section->cursor = assembly.memory.cursor;
  }
  assembly.memory.section_bounds = {};
}

void choose_layout(Assembly& assembly, const Expression& layout) {
  const std::int32_t number =
      evaluate_within(assembly, layout, first_layout, last_layout, "a RAM layout is #C0 to #C7");
  if (assembly.memory.cursor.paging.page != 0) {
    assembly.memory.turn_to(0);
  }
  assembly.memory.cursor.paging.layout = number - first_layout;
}

void choose_bank(Assembly& assembly, const Command& command) {
  leave_section(assembly);
  if (command.arguments.empty()) {
    assembly.memory.turn_to(first_cartridge_page + cartridge_banks + assembly.pass.scratch_banks++);
  } else if (assembly.pass.outputs.cartridge_file) {
    assembly.memory.turn_to(first_cartridge_page +
                            evaluate_within(assembly, *command.arguments[0], 0, cartridge_banks - 1,
                                            "a cartridge has banks 0 to 31"));
  } else {
    choose_layout(assembly, *command.arguments[0]);
  }
}

void choose_page(Assembly& assembly, const Command& command) {
  leave_section(assembly);
  assembly.memory.turn_to(
      evaluate_within(assembly, *command.arguments[0], 0, last_page, "BANKSET takes 0 to 8"));
}

// WinAPE's WRITE DIRECT lower ROM, upper ROM, RAM layout.
void write_direct(Assembly& assembly, const Command& command) {
  for (const Expression* rom : std::span(command.arguments).first(2)) {
    evaluate_within(assembly, *rom, -1, -1,
                    "writing to a ROM is not supported, so this must be -1");
  }
  leave_section(assembly);
  choose_layout(assembly, *command.arguments[2]);
}

// RANGE first, last, name
void read_range(Parser& parser, Command& command) {
  for (int count = 0; count < 2; ++count) {
    command.arguments.push_back(parser.expressions().expression());
    parser.scanner().expect(',');
  }
  command.target = parser.expressions().name();
}

void define_section(Assembly& assembly, const Command& command) {
  const AddressRange range{evaluate_address(assembly, *command.arguments[0]),
                           evaluate_address(assembly, *command.arguments[1])};
  const Name* name = evaluate_name(assembly, *command.target);
  const Section section{range, {assembly.memory.cursor.paging, range.first, 0, range.first}};
  if (name != nullptr && !assembly.pass.sections.try_emplace(name->text, section).second) {
    throw Failure(fmt::format("there is already a section '{}'", name->text), command.target->span);
  }
}

void enter_section(Assembly& assembly, const Command& command) {
  if (const Name* name = evaluate_name(assembly, *command.target)) {
    Section& section = find_section(assembly, name->text);
    leave_section(assembly);
    assembly.pass.section = &section;
    assembly.memory.cursor = section.cursor;
    assembly.memory.section_bounds = section.range;
  }
}

constexpr auto bank_table = std::to_array<Directive>({
    {"bank", choose_bank, 0, 1},
    {"bankset", choose_page, 1, 1},
    {.names = "range defsection", .run = define_section, .fewest = 1, .read_arguments = read_range},
    {.names = "section", .run = enter_section, .fewest = 1, .read_arguments = read_target},
});

}  // namespace

Section& find_section(Assembly& assembly, const std::string& name) {
  const auto found = assembly.pass.sections.find(name);
  if (found == assembly.pass.sections.end()) {
    throw Failure(fmt::format("unknown section '{}'; define it above with RANGE", name));
  }
  return found->second;
}

const Directive& write_direct_directive() {
  static constexpr Directive directive{.names = "write", .run = write_direct};
  return directive;
}

std::span<const Directive> bank_directives() {
  return bank_table;
}

}  // namespace byteyard::basm
