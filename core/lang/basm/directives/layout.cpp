#include <fmt/format.h>

#include <array>

#include "core/lang/basm/assembler/evaluate.h"
#include "core/lang/basm/assembler/statements.h"
#include "core/lang/basm/directives/directive.h"
#include "core/lang/basm/syntax/parser.h"

namespace byteyard::basm {
namespace {

// ORG address [, where the bytes are stored]
void set_origin(Assembly& assembly, const Command& command) {
  const Expression& address = *command.arguments.front();
  if (address.kind == Expression::Kind::code_address && !assembly.memory.is_placed()) {
    throw Failure("$ has no value before the first ORG", address.span);
  }
  const std::int32_t code = evaluate_address(assembly, address);
  assembly.memory.set_origin(code, command.arguments.size() > 1
                                       ? evaluate_address(assembly, *command.arguments.back())
                                       : code);
}

void run_phase(Assembly& assembly, const Command& command) {
  Cursor& cursor = assembly.memory.cursor;
  const Cursor outer = cursor;
  cursor.section_start = evaluate_address(assembly, *command.arguments.front());
  cursor.displacement = cursor.section_start - cursor.output;
  run(assembly, *command.body);
  cursor.displacement = outer.displacement;
  cursor.section_start = outer.section_start;
}

void align(Assembly& assembly, const Command& command) {
  const std::int32_t boundary =
      command.arguments.empty() ? 2 : evaluate_integer(assembly, *command.arguments[0]).value_or(1);
  if (boundary < 1) {
    throw Failure(fmt::format("cannot align to {}", boundary), command.arguments[0]->span);
  }
  const std::int32_t past = assembly.memory.cursor.code() % boundary;
  emit_run(assembly, past == 0 ? 0 : boundary - past,
           command.arguments.size() > 1 ? command.arguments[1] : nullptr, command.span);
}

// The block's size is known only after it, so it is kept as a symbol for the next pass to assume.
void confine(Assembly& assembly, const Command& command) {
  constexpr std::int32_t page = 256;
  const Cursor& cursor = assembly.memory.cursor;
  const Name& name = assembly.forest.names.intern(
      fmt::format("the size of CONFINED block {}", ++assembly.pass.confined_blocks));
  const Value* assumed = assembly.symbols.read(name);
  const std::int32_t room = page - cursor.code() % page;
  if (assumed != nullptr && assumed->to_integer() > room && room < page) {
    emit_run(assembly, room, nullptr, command.span);
  }
  const std::int32_t start = cursor.code();
  run(assembly, *command.body);
  const std::int32_t size = cursor.code() - start;
  assembly.symbols.define(name, Value::integer(size), Role::constant, {});
  if (size > page) {
    throw Failure(fmt::format("a CONFINED block holds at most 256 bytes, not {}", size));
  }
}

void set_limit(Assembly& assembly, const Command& command) {
  assembly.memory.limit =
      evaluate_integer(assembly, *command.arguments.front()).value_or(Memory::size);
}

void protect(Assembly& assembly, const Command& command) {
  assembly.memory.protect({evaluate_address(assembly, *command.arguments[0]),
                           evaluate_address(assembly, *command.arguments[1])});
}

constexpr auto layout_table = std::to_array<Directive>({
    {"org", set_origin, 1, 2},
    {"phase", run_phase, 1, 1, "dephase rend"},
    {"rorg", run_phase, 1, 1, "rend dephase"},
    {"align", align, 1, 2},
    {"even", align},
    {"confined", confine, 0, 0, "endconfined cend endc"},
    {"limit", set_limit, 1, 1},
    {"protect", protect, 2, 2},
    {"dephase endconfined cend endc"},
});

}  // namespace

std::span<const Directive> layout_directives() {
  return layout_table;
}

}  // namespace byteyard::basm
