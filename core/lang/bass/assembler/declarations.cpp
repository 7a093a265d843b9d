#include "core/lang/bass/assembler/declarations.h"

#include <fmt/format.h>

#include "core/lang/bass/assembler/evaluate.h"
#include "core/lang/bass/failure.h"
#include "core/lang/bass/syntax/literals.h"
#include "core/lang/bass/syntax/statement_parser.h"

namespace byteyard::bass {
namespace {

constexpr std::int64_t largest_array = std::int64_t{1} << 22;

// A name whose value is at fault is still declared, so that its uses raise no more errors.
std::int64_t initial_value(Assembly& assembly, Statement& statement) {
  try {
    return evaluate(assembly, statement.arguments[0]);
  } catch (const Failure& failure) {
    assembly.error(failure.message, failure.related);
    return 0;
  }
}

void declare_array(Assembly& assembly, Statement& statement) {
  const std::int64_t size = evaluate(assembly, statement.arguments[0]);
  const std::span<Argument> values = statement.arguments.subspan(1);
  if (size < 0 || size > largest_array) {
    throw Failure(fmt::format("an array has 0 to {} elements, not {}", largest_array, size));
  }
  if (values.size() > static_cast<std::size_t>(size)) {
    throw Failure(fmt::format("{} values are too many for an array of {}", values.size(), size));
  }
  assembly.budget.spend(size);
  std::vector<std::int64_t> elements(size);
  for (std::size_t index = 0; index < values.size(); ++index) {
    elements[index] = evaluate(assembly, values[index]);
  }
  assembly.scopes.declare(Space::array, statement.name, statement.level).elements =
      std::move(elements);
}

void declare_callable(Assembly& assembly, const Statement& statement, Space space) {
  const Callable* callable = statement.callable;
  if (assembly.pass.line->has_defines) {
    // An expanded statement may be dropped while what it declares is still in use.
    const ParseContext lasting{assembly.lasting, assembly.names, assembly.budget, assembly.dialect};
    callable = parse_statement(assembly.lasting.keep(statement.text), lasting).callable;
  }
  Binding& binding =
      assembly.scopes.declare(space, statement.name, statement.level, callable->parameters.size());
  binding.callable = callable;
  binding.value = assembly.pass.line - assembly.lines.data();
}

}  // namespace

void declare(Assembly& assembly, Statement& statement) {
  const auto binding = [&](Space space) -> Binding& {
    return assembly.scopes.declare(space, statement.name, statement.level);
  };
  // In each assignment the right side runs first, and so sees the name's earlier value.
  switch (statement.kind) {
    case Kind::constant:
      return set_constant(assembly, statement.name, initial_value(assembly, statement));
    case Kind::variable: binding(Space::variable).value = initial_value(assembly, statement); break;
    case Kind::define: binding(Space::define).text = statement.arguments[0].text; break;
    case Kind::evaluate:
      binding(Space::define).text = fmt::to_string(initial_value(assembly, statement));
      break;
    case Kind::array: return declare_array(assembly, statement);
    case Kind::generator: return declare_callable(assembly, statement, Space::generator);
    case Kind::expression: return declare_callable(assembly, statement, Space::expression);
    default: return declare_callable(assembly, statement, Space::macro);
  }
}

void set_constant(Assembly& assembly, NameId name, std::int64_t value, bool is_label) {
  Constant& constant = assembly.constants.at(assembly.scopes.qualify(name));
  constant.is_label = is_label;
  if (constant.is_set_in_this_pass) {
    const bool is_repeat = constant.definition == assembly.span();
    assembly.error(
        fmt::format("'{}' is already declared, and a label or constant cannot change",
                    assembly.names.text(constant.name)),
        {is_repeat ? Related{"this statement runs twice; in a macro, add {#} to the name"}
                   : Related{"it was declared here", constant.definition}});
    return;
  }
  if (constant.is_read_early && constant.value != value && assembly.shows_output()) {
    assembly.warning(
        fmt::format("'{}' is {} here, but was taken as {} above: it depends on a later name",
                    assembly.names.text(constant.name), value, constant.value));
  }
  constant.value = value;
  constant.definition = assembly.span();
  constant.is_set_in_this_pass = true;
}

Binder::Binder(Assembly& assembly, Parameter parameter, Argument& argument)
    : parameter_(parameter) {
  switch (parameter.type) {
    case ParameterType::define: text_ = argument.text; break;
    case ParameterType::string: text_ = string_value(argument.text, assembly.dialect); break;
    case ParameterType::evaluate: text_ = fmt::to_string(evaluate(assembly, argument)); break;
    case ParameterType::variable: value_ = evaluate(assembly, argument); break;
  }
}

void Binder::bind(Scopes& scopes) {
  const bool is_variable = parameter_.type == ParameterType::variable;
  Binding& binding =
      scopes.declare_parameter(is_variable ? Space::variable : Space::define, parameter_.name);
  binding.value = value_;
  binding.text = std::move(text_);
}

}  // namespace byteyard::bass
