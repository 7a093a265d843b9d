#include <fmt/format.h>

#include <array>

#include "core/lang/basm/assembler/evaluate.h"
#include "core/lang/basm/assembler/statements.h"
#include "core/lang/basm/directives/directive.h"

namespace byteyard::basm {
namespace {

std::int32_t evaluate_address(Assembly& assembly, const Expression& expression) {
  const std::int32_t address = evaluate_integer(assembly, expression).value_or(0);
  if (address < 0 || address >= Memory::size) {
    throw Failure(fmt::format("an address is 0 to #FFFF, not {}", address), expression.span);
  }
  return address;
}

// ORG address [, where the bytes are stored]
void set_origin(Assembly& assembly, const Command& command) {
  const std::int32_t code = evaluate_address(assembly, *command.arguments.front());
  assembly.memory.set_origin(code, command.arguments.size() > 1
                                       ? evaluate_address(assembly, *command.arguments.back())
                                       : code);
}

void align(Assembly& assembly, const Command& command) {
  const std::int32_t boundary =
      command.arguments.empty() ? 2 : evaluate_integer(assembly, *command.arguments[0]).value_or(1);
  if (boundary < 1) {
    throw Failure(fmt::format("cannot align to {}", boundary), command.arguments[0]->span);
  }
  const std::int32_t past = assembly.memory.code_address() % boundary;
  emit_run(assembly, past == 0 ? 0 : boundary - past,
           command.arguments.size() > 1 ? command.arguments[1] : nullptr, command.span);
}

void set_entry(Assembly& assembly, const Command& command) {
  assembly.pass.entry = evaluate_address(assembly, *command.arguments.front());
}

constexpr auto directives = std::to_array<Directive>({
    {"org", set_origin, 1, 2},
    {"align", align, 1, 2},
    {"even", align},
    {"run ent", set_entry, 1, 1},
});

}  // namespace

std::span<const Directive> layout_directives() {
  return directives;
}

}  // namespace byteyard::basm
