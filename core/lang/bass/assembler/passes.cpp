#include "core/lang/bass/assembler/passes.h"

#include <fmt/format.h>

#include <numeric>

#include "core/lang/bass/assembler/data.h"
#include "core/lang/bass/assembler/declarations.h"
#include "core/lang/bass/assembler/evaluate.h"
#include "core/lang/bass/assembler/flow.h"
#include "core/lang/bass/assembler/instructions.h"
#include "core/lang/bass/assembler/outline.h"
#include "core/lang/bass/assembler/result.h"
#include "core/lang/bass/failure.h"
#include "core/lang/bass/syntax/loader.h"
#include "core/source/path.h"

namespace byteyard::bass {
namespace {

Dialect choose_dialect(std::string_view name, std::span<const Line> lines) {
  if (name.empty()) {
    return detect_dialect(lines);
  }
  return name == "v14" ? Dialect::v14 : Dialect::v18;
}

// Enough to parse and run each line once.
std::int64_t steps_for(std::span<const Line> lines, std::int64_t most_steps) {
  std::int64_t steps = 0;
  for (const Line& line : lines) {
    steps += 2 * steps_per_record + static_cast<std::int64_t>(2 * line.text.size());
  }
  return std::min(steps, 3 * most_steps);
}

void declare_options(Assembly& assembly) {
  const BuildOptions& options = assembly.context.options;
  std::string_view name;
  try {
    for (const Definition& definition : options.definitions) {
      name = definition.name;
      assembly.scopes.declare(Space::define, assembly.names.intern(name), Level::global).text =
          definition.value;
    }
    for (const Definition& constant : options.constants) {
      name = constant.name;
      Argument value{constant.value.empty() ? "1" : std::string_view(constant.value)};
      set_constant(assembly, assembly.names.intern(name),
                   evaluate(assembly, value, Use::condition));
    }
  } catch (const Failure& failure) {
    throw Fatal(fmt::format("in the value given for '{}': {}", name, failure.message.text));
  }
}

void start_pass(Assembly& assembly, bool is_final) {
  const BuildOptions& options = assembly.context.options;
  assembly.pass = {.is_final = is_final};
  std::iota(assembly.pass.character_map.begin(), assembly.pass.character_map.end(), 0);
  assembly.scopes.reset();
  assembly.constants.start_pass();
  assembly.output.start_pass(options.output_path.empty() ? "" : normal_path(options.output_path),
                             options.patched);
  reset_data_commands(assembly);
  select_architecture(assembly, "none");
  declare_options(assembly);
}

Program run_passes(Assembly& assembly) {
  const std::int64_t extra_steps = steps_for(assembly.lines, assembly.context.options.most_steps);
  try {
    // An operand's size comes from its spelling, so one pass finds every address.
    for (const bool is_final : {false, true}) {
      assembly.budget.refill(extra_steps);
      start_pass(assembly, is_final);
      if (!run_lines(assembly)) {
        break;
      }
    }
    assembly.budget.refill(extra_steps);
    return take_result(assembly);
  } catch (const Fatal& fatal) {
    // Naming the chain of calls takes steps too.
    assembly.budget.refill(0);
    assembly.context.diagnostics.fatal(assembly.origin(), fatal.message);
    assembly.budget.refill(extra_steps);
    return {};
  }
}

}  // namespace

Dialect dialect_of(const BuildContext& context) {
  Arena arena;
  return choose_dialect(context.options.dialect, load_lines(context, arena));
}

Program assemble(const BuildContext& context) {
  Arena arena;
  std::vector<Line> lines = load_lines(context, arena);
  const Dialect dialect = choose_dialect(context.options.dialect, lines);
  const std::string_view constant_form =
      dialect == Dialect::v14 ? "constant {0}({1})" : "constant {0} = {1}";
  if (context.diagnostics.has_errors()) {
    return {.declarations = declarations_in(lines), .constant_form = constant_form};
  }
  Assembly assembly(context, arena, std::move(lines), dialect);
  Program program = run_passes(assembly);
  program.constant_form = constant_form;
  if (context.wants_declarations()) {
    if (program.symbols.empty()) {
      program.symbols = assembly.constants.symbols();
    }
    program.declarations = declarations_in(assembly.lines);
    if (assembly.pass.architecture != nullptr) {
      add_mnemonics(assembly.pass.architecture->table, program.declarations);
    }
  }
  return program;
}

}  // namespace byteyard::bass
