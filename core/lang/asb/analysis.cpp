#include "core/lang/asb/analysis.h"

#include <fmt/format.h>

namespace byteyard::asb {
namespace {

using emu::asb::mask_of;
using emu::asb::word_bits;

bool is_jump(const Call& call) {
  return call.callee != nullptr &&
         (call.callee->builtin == Builtin::jump || call.callee->builtin == Builtin::jump_if);
}

void resolve_labels(Call& call, const Definition* body, const Model& model,
                    Diagnostics& diagnostics) {
  for (std::size_t index = 0; call.callee != nullptr && index < call.arguments.size(); ++index) {
    if (call.callee->variables[index].kind != Variable::Kind::label) {
      continue;
    }
    Argument& argument = call.arguments[index];
    const Origin origin{argument.span, call.origin.expansion};
    const bool is_local = is_jump(call);
    const Labels& labels = is_local ? body->labels : model.labels;
    const Label* found = labels.find(argument.text);
    if (found == nullptr) {
      diagnostics.error(origin, fmt::format("{} has no label '{}'",
                                            is_local ? "this body" : "the program", argument.text));
      continue;
    }
    argument.label = found->index;
    argument.variable.reset();
    if (!is_local && Number::of(argument.label).length > model.counter_length) {
      diagnostics.error(origin, fmt::format("'{}' is {}, which the program counter cannot hold",
                                            argument.text, argument.label));
    }
  }
}

void follow_jumps(Definition& body) {
  if (body.labels.begin() == body.labels.end()) {
    return;
  }
  // Each holds how many more jumps pass over a statement than over the one before it.
  std::vector<int> forward(body.statements.size() + 1);
  std::vector<int> backward(body.statements.size() + 1);
  for (std::size_t index = 0; index < body.statements.size(); ++index) {
    const Call& call = body.statements[index].call;
    if (is_jump(call)) {
      const auto target = static_cast<std::size_t>(call.arguments.back().label);
      std::vector<int>& changes = target > index ? forward : backward;
      ++changes[std::min(index, target)];
      // A jump to the end skips every use of a variable along with its definition.
      --changes[target == body.statements.size() ? index : std::max(index, target)];
    }
  }
  int skips = 0;
  int repeats = 0;
  for (std::size_t index = 0; index < body.statements.size(); ++index) {
    skips += forward[index];
    repeats += backward[index];
    if (const std::optional<int> local = body.statements[index].declares) {
      body.variables[*local].may_be_skipped = skips > 0;
      body.variables[*local].may_be_reached_again = repeats > 0;
    }
  }
}

// A variable is written wherever it is passed for a parameter that is, so writes spread from the
// built-in functions up through their callers.
void count_writes(Model& model) {
  std::map<const Variable*, std::vector<Variable*>> passed_for;
  std::vector<const Variable*> written;
  for (Definition& body : model.definitions) {
    for (const Statement& statement : body.statements) {
      const Call& call = statement.call;
      for (std::size_t index = 0; index < call.arguments.size(); ++index) {
        const std::optional<VariableId>& id = call.arguments[index].variable;
        if (!id || id->is_register) {
          continue;
        }
        const Variable* parameter = &call.callee->variables[index];
        std::vector<Variable*>& arguments = passed_for[parameter];
        if (arguments.empty() && parameter->write_count > 0) {
          written.push_back(parameter);
        }
        arguments.push_back(&body.variables[id->index]);
      }
    }
  }
  while (!written.empty()) {
    const Variable* parameter = written.back();
    written.pop_back();
    for (Variable* argument : passed_for[parameter]) {
      if (argument->write_count++ == 0) {
        written.push_back(argument);
      }
    }
  }
}

void check_machine(const Model& model, Diagnostics& diagnostics) {
  if (model.counter_length < 32 && model.program.size() > Word{1} << model.counter_length) {
    const std::size_t room = std::size_t{1} << model.counter_length;
    diagnostics.error(
        model.program[room].origin,
        fmt::format("the program is too long: a program counter of {} bits reaches {} "
                    "commands",
                    model.counter_length, room));
  }
  if (!model.screen) {
    return;
  }
  if (model.memory.word_length == 0) {
    diagnostics.error(model.screen_origin, "a screen shows memory, and there is no .memory");
    return;
  }
  const Word last_address = mask_of(std::min(model.memory.address_length, word_bits));
  const Word pixels = static_cast<Word>(model.screen->width) * model.screen->height;
  if (model.screen->address > last_address || pixels - 1 > last_address - model.screen->address) {
    diagnostics.error(model.screen_origin,
                      fmt::format("the screen's {} words run past the end of memory", pixels));
  }
}

}  // namespace

void analyse(Model& model, const Overloads& overloads, Diagnostics& diagnostics) {
  check_machine(model, diagnostics);
  for (Call& call : model.program) {
    resolve_labels(call, nullptr, model, diagnostics);
  }
  for (Definition& body : model.definitions) {
    for (Statement& statement : body.statements) {
      if (!statement.declares) {
        overloads.resolve(statement.call, &body);
        resolve_labels(statement.call, &body, model, diagnostics);
      }
    }
    follow_jumps(body);
  }
  if (!diagnostics.has_errors()) {
    count_writes(model);
  }
}

}  // namespace byteyard::asb
