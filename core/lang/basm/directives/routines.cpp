#include <fmt/format.h>

#include <array>

#include "core/lang/basm/assembler/evaluate.h"
#include "core/lang/basm/directives/directive.h"
#include "core/lang/basm/syntax/macro_text.h"
#include "core/lang/basm/syntax/parser.h"

// The definitions of macros and functions. assembler/calls.cpp runs them.
namespace byteyard::basm {
namespace {

// MACRO name parameters, or name MACRO parameters.
void read_macro_head(Parser& parser, Command& command) {
  const Expression* name = command.target != nullptr
                               ? ExpressionParser::require_plain(command.target)
                               : parser.expressions().plain_name();
  if (name->name->is_instruction || name->name->directive != nullptr) {
    throw Failure(fmt::format("'{}' is already {}", name->name->text,
                              name->name->is_instruction ? "an instruction" : "a directive"),
                  name->span);
  }
  command.macro = &parser.forest().macros.emplace_back();
  command.macro->name = name->name;
  command.macro->name_span = name->span;
  scan_parameters(parser.scanner(), *command.macro);
}

void read_macro_body(Parser& parser, Command& command) {
  const Excerpt body = scan_macro_body(parser.scanner(), command.span);
  if (command.macro != nullptr) {
    command.macro->body = body;
  }
}

void define_macro(Assembly& assembly, const Command& command) {
  const MacroDefinition& macro = *command.macro;
  const auto [first, is_new] = assembly.pass.macros.add(macro.name->id, &macro);
  if (!is_new) {
    assembly.reporter.error(macro.name_span,
                            fmt::format("there is already a macro '{}'", macro.name->text),
                            {{"it was defined here", first->name_span}});
  }
}

// FUNCTION name [,] parameters, or FUNCTION name(parameters).
void read_function_head(Parser& parser, Command& command) {
  Scanner& scanner = parser.scanner();
  command.target = parser.expressions().plain_name();
  scanner.accept(',');
  const bool is_enclosed = scanner.accept('(');
  if (!scanner.at_statement_end() && scanner.peek() != ')') {
    do {
      command.arguments.push_back(parser.expressions().plain_name());
    } while (scanner.accept(','));
  }
  if (is_enclosed) {
    scanner.expect(')');
  }
}

void define_function(Assembly& assembly, const Command& command) {
  assembly.pass.functions[command.target->name->id] = &command;
}

void run_return(Assembly& assembly, const Command& command) {
  if (!assembly.symbols.in_function()) {
    throw Failure("RETURN belongs in a FUNCTION; the Z80's instruction is RET");
  }
  assembly.pass.returned = evaluate(assembly, *command.arguments.front());
  assembly.pass.flow = Flow::leave_function;
}

constexpr auto routine_table = std::to_array<Directive>({
    {.names = "macro",
     .run = define_macro,
     .follows_name = true,
     .read_arguments = read_macro_head,
     .read_body = read_macro_body},
    {.names = "function",
     .run = define_function,
     .fewest = 1,
     .closers = "endfunction endf",
     .read_arguments = read_function_head},
    {.names = "return", .run = run_return, .fewest = 1, .most = 1},
    {.names = "endm mend endmacro endfunction"},
});

}  // namespace

std::span<const Directive> routine_directives() {
  return routine_table;
}

}  // namespace byteyard::basm
