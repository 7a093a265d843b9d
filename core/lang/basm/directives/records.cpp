#include <fmt/format.h>

#include <array>

#include "core/lang/basm/assembler/evaluate.h"
#include "core/lang/basm/directives/directive.h"
#include "core/lang/basm/syntax/literals.h"
#include "core/lang/basm/syntax/macro_text.h"
#include "core/lang/basm/syntax/parser.h"
#include "core/lang/basm/word_list.h"

// Directives that give names to a run of numbers: STRUCT, ENUM, MAP and NEXT.
namespace byteyard::basm {
namespace {

// Reads a line at a time up to a closer. Here any word can be a name, even a directive's.
template <typename Read>
void read_lines(Parser& parser, const Command& command, Read read) {
  Scanner& scanner = parser.scanner();
  while (true) {
    while (scanner.accept('\n') || scanner.accept(':')) {
    }
    if (scanner.at_end() || has_word(command.directive->closers, lower_case(scanner.word()))) {
      parser.close(command);
      return;
    }
    parser.rest_of_statement(read);
  }
}

void read_struct_head(Parser& parser, Command& command) {
  const Expression* name = parser.expressions().plain_name();
  command.macro = &parser.forest().macros.emplace_back();
  command.macro->name = name->name;
  command.macro->name_span = name->span;
}

// field := name [ ":" ] ( DB | DW | STR | struct ) [ default ]
void read_fields(Parser& parser, Command& command) {
  Scanner& scanner = parser.scanner();
  std::vector<MacroDefinition::Field> fields;
  read_lines(parser, command, [&] {
    const Expression* name = parser.expressions().plain_name();
    scanner.accept(':');
    const Scanner::Mark start = scanner.mark();
    const Name* type = parser.expressions().plain_name()->name;
    const Excerpt type_text = scanner.excerpt_from(start);
    const Excerpt fallback = scan_rest_of_statement(scanner);
    if (type->directive != nullptr && split_arguments(fallback).size() > 1) {
      throw Failure("a field has one value", fallback.span());
    }
    fields.push_back({name, type, type_text, fallback});
  });
  if (command.macro != nullptr) {
    command.macro->fields = std::move(fields);
  }
}

std::int32_t size_of(Assembly& assembly, const MacroDefinition::Field& field) {
  const Directive* type = field.type->directive;
  const bool is_word = type == find_directive("dw");
  if (is_word || type == find_directive("db") || type == find_directive("str")) {
    Scanner fallback(field.fallback);
    const bool is_text = fallback.peek() == '"';
    return static_cast<std::int32_t>((is_text ? scan_string(fallback).size() : 1) *
                                     (is_word ? 2 : 1));
  }
  const MacroDefinition* const* inner = assembly.pass.macros.find(field.type->id);
  const Value* size = assembly.symbols.read(*field.type);
  if (inner == nullptr || !(*inner)->fields || size == nullptr) {
    throw Failure("a field is DB, DW, STR or a STRUCT from above", field.type_text.span());
  }
  return std::min(size->to_integer(), Memory::size);
}

// A struct is its size, its fields' offsets, and a macro that writes one.
void define_struct(Assembly& assembly, const Command& command) {
  const MacroDefinition& macro = *command.macro;
  std::int32_t offset = 0;
  for (const MacroDefinition::Field& field : *macro.fields) {
    assembly.budget.spend(steps_per_node);
    assembly.symbols.define(assembly.forest.names.join(*macro.name, *field.name->name),
                            Value::integer(offset), Role::constant, field.name->span);
    offset = std::min(offset + size_of(assembly, field), Memory::size);
  }
  assembly.symbols.define(*macro.name, Value::integer(offset), Role::constant, macro.name_span);
  assembly.pass.macros[macro.name->id] = &macro;
}

// ENUM [prefix] [, first [, step]]
void read_enum_head(Parser& parser, Command& command) {
  if (parser.expressions().at_name()) {
    command.target = parser.expressions().name();
  }
  while (command.arguments.size() < 2 && parser.scanner().accept(',')) {
    command.arguments.push_back(parser.expressions().expression());
  }
}

void read_members(Parser& parser, Command& command) {
  Block& members = parser.forest().blocks.emplace_back();
  read_lines(parser, command, [&] {
    Command member{.target = parser.expressions().plain_name()};
    if (parser.scanner().accept('=')) {
      member.arguments = {parser.expressions().expression()};
    }
    members.emplace_back(Span{}, std::move(member));
  });
  command.body = &members;
}

void define_enum(Assembly& assembly, const Command& command) {
  const Name* prefix =
      command.target != nullptr ? evaluate_name(assembly, *command.target) : nullptr;
  Value next = argument_or(assembly, command, 0, Value::integer(0));
  const Value step = argument_or(assembly, command, 1, Value::integer(1));
  for (const Statement& statement : *command.body) {
    const auto& member = std::get<Command>(statement.content);
    next = member.arguments.empty() ? next : evaluate(assembly, *member.arguments.front());
    const std::string name =
        (prefix != nullptr ? prefix->text + "_" : "") + member.target->name->text;
    assembly.budget.spend(steps_per_node);
    assembly.symbols.define(assembly.forest.names.intern(name), next, Role::constant,
                            member.target->span);
    next = apply(Operator::add, next, step);
  }
}

void start_map(Assembly& assembly, const Command& command) {
  assembly.pass.map_address = evaluate(assembly, *command.arguments.front());
}

void define_map_entry(Assembly& assembly, const Command& command) {
  const Value size = evaluate(assembly, *command.arguments.front());
  if (size.to_integer() < 0) {
    throw Failure(fmt::format("a size cannot be {}", size.to_integer()),
                  command.arguments.front()->span);
  }
  if (const Name* name = evaluate_name(assembly, *command.target)) {
    assembly.symbols.define(*name, assembly.pass.map_address, Role::constant, command.target->span);
  }
  assembly.pass.map_address = apply(Operator::add, assembly.pass.map_address, size);
}

// name NEXT counter [, step]: the name gets the counter's value, and the counter moves on.
template <Role role>
void take_next(Assembly& assembly, const Command& command) {
  const Expression& counter = *command.arguments.front();
  if (!counter.is_name()) {
    throw Failure("expected the name of a variable", counter.span);
  }
  const Value value = evaluate(assembly, counter);
  const Name* name = evaluate_name(assembly, *command.target);
  const Name* counter_name = evaluate_name(assembly, counter);
  if (name != nullptr && counter_name != nullptr) {
    assembly.symbols.define(*name, value, role, command.target->span);
    assembly.symbols.define(
        *counter_name,
        apply(Operator::add, value, argument_or(assembly, command, 1, Value::integer(1))),
        Role::variable, counter.span);
  }
}

constexpr auto record_table = std::to_array<Directive>({
    {.names = "struct",
     .run = define_struct,
     .fewest = 1,
     .closers = "endstruct ends",
     .read_arguments = read_struct_head,
     .read_body = read_fields},
    {.names = "enum",
     .run = define_enum,
     .closers = "endenum endm mend",
     .read_arguments = read_enum_head,
     .read_body = read_members},
    {"map", start_map, 1, 1},
    {.names = "next",
     .run = take_next<Role::constant>,
     .fewest = 1,
     .most = 2,
     .follows_name = true},
    {.names = "setn",
     .run = take_next<Role::variable>,
     .fewest = 1,
     .most = 2,
     .follows_name = true},
    {"endstruct endenum"},
});

}  // namespace

const Directive& map_entry_directive() {
  static constexpr Directive directive{.names = "#", .run = define_map_entry};
  return directive;
}

std::span<const Directive> record_directives() {
  return record_table;
}

}  // namespace byteyard::basm
