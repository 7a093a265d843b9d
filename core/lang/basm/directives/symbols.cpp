#include <fmt/format.h>

#include <array>

#include "core/lang/basm/assembler/evaluate.h"
#include "core/lang/basm/assembler/statements.h"
#include "core/lang/basm/directives/directive.h"
#include "core/lang/basm/syntax/parser.h"

namespace byteyard::basm {
namespace {

template <Role role>
void define(Assembly& assembly, const Command& command) {
  if (const Name* name = evaluate_name(assembly, *command.target)) {
    const Expression& expression = *command.arguments.front();
    Value value = role == Role::variable ? evaluate_assigned(assembly, expression, *name)
                                         : evaluate(assembly, expression);
    assembly.symbols.define(*name, std::move(value), role, command.target->span);
  }
}

void read_let(Parser& parser, Command& command) {
  read_target(parser, command);
  parser.scanner().expect('=');
  command.arguments = {parser.expressions().expression()};
}

void undefine(Assembly& assembly, const Command& command) {
  const Name* name = evaluate_name(assembly, *command.target);
  if (name != nullptr && !assembly.symbols.undefine(*name)) {
    throw Failure(fmt::format("'{}' is not defined", name->text), command.target->span);
  }
}

void run_module(Assembly& assembly, const Command& command) {
  if (const Name* name = evaluate_name(assembly, *command.target)) {
    assembly.symbols.enter_module(*name);
    run(assembly, *command.body);
    assembly.symbols.leave_module();
  }
}

constexpr auto symbol_table = std::to_array<Directive>({
    {.names = "equ", .run = define<Role::constant>, .fewest = 1, .most = 1, .follows_name = true},
    {.names = "set", .run = define<Role::variable>, .fewest = 1, .most = 1, .follows_name = true},
    {.names = "let", .run = define<Role::variable>, .fewest = 1, .read_arguments = read_let},
    {.names = "undef", .run = undefine, .fewest = 1, .read_arguments = read_target},
    {.names = "module",
     .run = run_module,
     .fewest = 1,
     .closers = "endmodule",
     .read_arguments = read_target},
    {.names = "endmodule"},
});

}  // namespace

std::span<const Directive> symbol_directives() {
  return symbol_table;
}

}  // namespace byteyard::basm
