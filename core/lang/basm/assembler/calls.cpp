#include "core/lang/basm/assembler/calls.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/lang/basm/assembler/evaluate.h"
#include "core/lang/basm/assembler/statements.h"
#include "core/lang/basm/failure.h"
#include "core/lang/basm/functions/function.h"
#include "core/lang/basm/messages.h"
#include "core/lang/basm/syntax/macro_text.h"
#include "core/lang/basm/syntax/parser.h"
#include "core/lang/basm/values/format.h"

namespace byteyard::basm {
namespace {

void check_count(std::string_view name, int fewest, int most, std::size_t given) {
  const auto count = static_cast<int>(given);
  if (count < fewest || count > most) {
    throw Failure(wrong_count(fmt::format("'{}'", name), fewest, most, count));
  }
}

bool are_known(const std::vector<Value>& values) {
  return std::all_of(values.begin(), values.end(),
                     [](const Value& value) { return value.is_known(); });
}

Value call_built_in(Assembly& assembly, const Expression& call, const Name* assigned) {
  const Function& function = *call.name->function;
  check_count(call.name->text, function.fewest, function.most, call.items.size());
  std::vector<Value> arguments = evaluate_each(assembly, call.items);
  if (!are_known(arguments)) {
    return {};
  }
  if (assigned != nullptr && function.takes == Takes::list_to_change) {
    assembly.symbols.release(*assigned);
  }
  const bool is_in_place = function.takes == Takes::list_to_change &&
                           arguments.front().has_items() && !arguments.front().is_shared();
  Value result = function.call({assembly, arguments, call.span});
  assembly.budget.spend(is_in_place || result.is_shared() ? 1 : cost_of(result));
  return result;
}

Value call_defined(Assembly& assembly, const Expression& call, const Command& definition) {
  const auto parameters = static_cast<int>(definition.arguments.size());
  check_count(call.name->text, parameters, parameters, call.items.size());
  std::vector<Value> arguments = evaluate_each(assembly, call.items);
  // With an unknown argument, a recursion might never meet its end.
  if (!are_known(arguments)) {
    return {};
  }
  {
    const Entered entered(assembly, {Frame::Kind::function, call.span, call.name->text});
    for (std::size_t index = 0; index < arguments.size(); ++index) {
      assembly.pass.bindings.emplace_back(definition.arguments[index]->name,
                                          std::move(arguments[index]));
    }
    assembly.symbols.enter_function();
    run(assembly, *definition.body);
    assembly.symbols.leave_function();
  }
  if (std::exchange(assembly.pass.flow, Flow::onward) != Flow::leave_function) {
    throw Failure(fmt::format("'{}' ended without a RETURN", call.name->text));
  }
  return std::exchange(assembly.pass.returned, {});
}

// `{eval}value` passes the value that the argument has at the call, not its text.
std::optional<std::string> evaluated_argument(Assembly& assembly, Excerpt argument) {
  Parser parser(argument, assembly.forest);
  Scanner& scanner = parser.scanner();
  if (!scanner.accept('{') || !scanner.accept_word("eval") || !scanner.accept('}')) {
    return std::nullopt;
  }
  const Value value = evaluate(assembly, *parser.expressions().expression());
  if (!scanner.at_end()) {
    scanner.fail_expecting("the end of the argument");
  }
  assembly.budget.spend(cost_of(value));
  return value.is_known() ? to_string(value) : "0";
}

std::string key_of(const std::vector<std::string>& arguments) {
  std::string key;
  for (const std::string& argument : arguments) {
    key.append(std::to_string(argument.size())).append(" ").append(argument);
  }
  return key;
}

const Block& expansion_of(Assembly& assembly, const MacroDefinition& macro, const Word& call) {
  if (call.macro == &macro) {
    return *call.parsed;
  }
  std::vector<std::string> arguments;
  bool is_fixed = true;
  for (const Excerpt argument : split_arguments(call.rest)) {
    const std::optional<std::string> evaluated = evaluated_argument(assembly, argument);
    is_fixed = is_fixed && !evaluated;
    arguments.push_back(evaluated.value_or(std::string(argument.content())));
  }
  const auto parameters = static_cast<int>(macro.parameters.size());
  const int most = macro.fields ? static_cast<int>(macro.fields->size()) : parameters;
  check_count(macro.name->text, parameters, macro.is_variadic ? any_number : most,
              arguments.size());
  assembly.budget.spend(steps_per_node + call.rest.content().size());

  const Block*& body = macro.expansions[key_of(arguments)];
  if (body == nullptr) {
    body = &parse(paste_arguments(macro, arguments, assembly.forest), assembly.forest);
  }
  if (is_fixed) {
    call.macro = &macro;
    call.parsed = body;
  }
  return *body;
}

}  // namespace

Value call_function(Assembly& assembly, const Expression& call, const Name* assigned) {
  if (const Command* const* found = assembly.pass.functions.find(call.name->id)) {
    return call_defined(assembly, call, **found);
  }
  if (call.name->function == nullptr) {
    throw Failure({fmt::format("unknown function '{}'", call.name->text),
                   unknown_operation(call.name->text)});
  }
  return call_built_in(assembly, call, assigned);
}

void call_macro(Assembly& assembly, const MacroDefinition& macro, const Word& call, Span span) {
  const Block& body = expansion_of(assembly, macro, call);
  const Entered entered(assembly, {Frame::Kind::macro, span, macro.name->text, &macro});
  run(assembly, body);
}

std::uint64_t cost_of(const Value& value) {
  return value.has_items() ? 2 * value.size() : 1 + value.size() / Budget::bytes_per_step;
}

}  // namespace byteyard::basm
