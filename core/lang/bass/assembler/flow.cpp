#include "core/lang/bass/assembler/flow.h"

#include <fmt/format.h>

#include <utility>

#include "core/lang/bass/assembler/commands.h"
#include "core/lang/bass/assembler/data.h"
#include "core/lang/bass/assembler/declarations.h"
#include "core/lang/bass/assembler/defines.h"
#include "core/lang/bass/assembler/evaluate.h"
#include "core/lang/bass/assembler/instructions.h"
#include "core/lang/bass/failure.h"

namespace byteyard::bass {
namespace {

constexpr std::size_t deepest_call = 4096;
// A faulty statement in a loop can be the reason that the loop never ends.
constexpr int most_errors = 1000;

// Goes on after the block that `line` opens, and after any `else` of it.
void skip_block(Assembly& assembly, const Line& line) {
  std::size_t end = line.partner;
  while (end < assembly.lines.size() && assembly.lines[end].role == Role::next_branch) {
    assembly.budget.spend(1);
    end = assembly.lines[end].partner;
  }
  assembly.pass.next_line = end + 1;
}

void close_block(Assembly& assembly, const Line& line) {
  Pass& pass = assembly.pass;
  switch (assembly.lines[line.partner].role) {
    case Role::open_scope: assembly.scopes.leave(); break;
    case Role::open_loop: pass.next_line = line.partner; break;
    case Role::open_macro:
      pass.next_line = pass.calls.back().line - assembly.lines.data() + 1;
      pass.calls.pop_back();
      assembly.scopes.pop_frame();
      break;
    default: break;
  }
}

void call_macro(Assembly& assembly, Statement& statement, const Binding& macro) {
  Pass& pass = assembly.pass;
  if (pass.calls.size() == deepest_call) {
    throw Fatal(fmt::format("macro calls nest more than {} deep; does the recursion never end?",
                            deepest_call));
  }
  const Callable& callable = *macro.callable;
  assembly.budget.spend(6 + callable.parameters.size());

  // v14 works all arguments out in the caller's frame. In v18 each sees the parameters before it.
  std::vector<Binder> early;
  if (assembly.dialect == Dialect::v14) {
    early.reserve(callable.parameters.size());
    for (std::size_t index = 0; index < callable.parameters.size(); ++index) {
      early.emplace_back(assembly, callable.parameters[index], statement.arguments[index]);
    }
  }
  assembly.scopes.push_frame(callable.is_inline);
  if (callable.has_scope) {
    assembly.scopes.enter(statement.name);
  }
  try {
    for (Binder& binder : early) {
      binder.bind(assembly.scopes);
    }
    for (std::size_t index = early.size(); index < callable.parameters.size(); ++index) {
      Binder(assembly, callable.parameters[index], statement.arguments[index])
          .bind(assembly.scopes);
    }
  } catch (const Failure&) {
    assembly.scopes.pop_frame();
    throw;
  }
  pass.calls.push_back({pass.line, statement.name, pass.call_count++});
  pass.next_line = macro.value + 1;
}

void run_other(Assembly& assembly, Statement& statement) {
  if (statement.name != no_name) {
    if (const Binding* macro =
            assembly.scopes.find(Space::macro, statement.name, statement.arguments.size())) {
      return call_macro(assembly, statement, *macro);
    }
  }
  if (!try_data(assembly, statement)) {
    run_instruction(assembly, statement);
  }
}

void run_statement(Assembly& assembly, const Line& line, Statement& statement) {
  Pass& pass = assembly.pass;
  const std::int64_t pc = assembly.output.pc();
  switch (statement.kind) {
    case Kind::other: return run_other(assembly, statement);
    case Kind::nothing: return;
    case Kind::label: return set_constant(assembly, statement.name, pc, true);
    case Kind::backward_label: return assembly.constants.add_anonymous(false, pc);
    case Kind::forward_label: return assembly.constants.add_anonymous(true, pc);
    case Kind::function: set_constant(assembly, statement.name, pc, true); [[fallthrough]];
    case Kind::scope: return assembly.scopes.enter(statement.name);
    case Kind::condition:
    case Kind::loop:
      if (evaluate(assembly, statement.arguments[0], Use::condition) == 0) {
        pass.seeks_branch = assembly.lines[line.partner].role == Role::next_branch;
        pass.next_line = line.partner + (pass.seeks_branch ? 0 : 1);
      }
      return;
    case Kind::exit: pass.next_line = assembly.lines.size(); return;
    case Kind::macro: skip_block(assembly, line); [[fallthrough]];
    default:
      return statement.kind <= Kind::macro ? declare(assembly, statement)
                                           : run_command(assembly, statement);
  }
}

void run_line(Assembly& assembly, Line& line) {
  if (line.role == Role::close) {
    return close_block(assembly, line);
  }
  if (line.role == Role::next_branch && !std::exchange(assembly.pass.seeks_branch, false)) {
    return skip_block(assembly, line);
  }
  try {
    Statement& statement = statement_of(assembly, line);
    if (statement.has_odd_name) {
      assembly.warning("a name should start with a letter or '_', and hold no other sign but '.'");
    }
    run_statement(assembly, line, statement);
  } catch (const Failure& failure) {
    assembly.error(failure.message, failure.related);
    if (line.role != Role::plain) {
      skip_block(assembly, line);
    }
  }
}

void settle_bytes(Assembly& assembly) {
  // The first pass pays for the source map too, so that the second cannot run out alone.
  assembly.budget.spend(2);
  const bool is_final = assembly.pass.is_final;
  if (!assembly.output.settle(is_final ? std::optional(assembly.origin()) : std::nullopt,
                              assembly.pass.code_for) &&
      is_final) {
    assembly.error("this overwrites bytes that were written since the tracker was enabled");
  }
}

}  // namespace

bool run_lines(Assembly& assembly) {
  Pass& pass = assembly.pass;
  while (pass.next_line < assembly.lines.size()) {
    Line& line = assembly.lines[pass.next_line++];
    pass.line = &line;
    pass.code_for = nullptr;
    assembly.budget.spend_on_text(line.text.size());
    run_line(assembly, line);
    if (assembly.output.unsettled() != 0) {
      settle_bytes(assembly);
    }
    if (assembly.error_count > most_errors) {
      return false;
    }
  }
  return true;
}

}  // namespace byteyard::bass
