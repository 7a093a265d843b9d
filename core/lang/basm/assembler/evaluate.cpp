#include "core/lang/basm/assembler/evaluate.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/lang/basm/assembler/calls.h"
#include "core/lang/basm/assembler/instructions.h"
#include "core/lang/basm/failure.h"
#include "core/lang/basm/functions/function.h"
#include "core/lang/basm/values/format.h"

namespace byteyard::basm {
namespace {

using Kind = Expression::Kind;

constexpr std::size_t longest_name = 1000;

const Value* find_binding(const Assembly& assembly, const Name* name) {
  const auto& bindings = assembly.pass.bindings;
  const auto found = std::find_if(bindings.rbegin(), bindings.rend(),
                                  [&](const auto& binding) { return binding.first == name; });
  return found == bindings.rend() ? nullptr : &found->second;
}

std::string advice_on_unknown(const Assembly& assembly, const Name& name) {
  const auto& frames = assembly.reporter.frames();
  const bool is_parameter = std::any_of(frames.begin(), frames.end(), [&](const Frame& frame) {
    return frame.macro != nullptr &&
           std::any_of(frame.macro->parameters.begin(), frame.macro->parameters.end(),
                       [&](const auto& parameter) { return parameter.name == name.text; });
  });
  if (is_parameter || find_binding(assembly, &name) != nullptr) {
    return fmt::format("; a parameter or counter is written {{{}}}", name.text);
  }
  return name.operand != isa::z80::Operand::none ? "; a register cannot be part of a value" : "";
}

Value read_symbol(Assembly& assembly, const Name& name, Span span) {
  const Value* value = assembly.symbols.read(name);
  if (value == nullptr) {
    // In the first pass it is most likely defined further down, and there will be another pass.
    if (assembly.pass.number > 1) {
      assembly.reporter.error(
          span, fmt::format("unknown symbol '{}'{}", name.text, advice_on_unknown(assembly, name)));
    }
    return {};
  }
  if (!value->is_known() && !assembly.pass.valueless_read) {
    assembly.pass.valueless_read.emplace(assembly.reporter.origin(span), &name);
  }
  return *value;
}

Value read_pasted_symbol(Assembly& assembly, const Expression& symbol) {
  const Name* name = evaluate_name(assembly, symbol);
  return name != nullptr ? read_symbol(assembly, *name, symbol.span) : Value();
}

Value read_bound(Assembly& assembly, const Expression& expression) {
  if (const Value* value = find_binding(assembly, expression.name)) {
    return *value;
  }
  if (!assembly.symbols.is_defined(*expression.name)) {
    throw Failure(fmt::format("there is no parameter or counter '{}' here", expression.name->text));
  }
  return read_pasted_symbol(assembly, *expression.left);
}

Value read_anonymous(Assembly& assembly, bool is_next) {
  const Value* value = assembly.symbols.read_anonymous(is_next);
  if (value == nullptr && (!is_next || assembly.pass.number > 1)) {
    throw Failure(fmt::format("there is no label '_' {} this", is_next ? "below" : "above"));
  }
  return value != nullptr ? *value : Value();
}

Value test_symbol(Assembly& assembly, const Expression& test) {
  const Name* name = evaluate_name(assembly, *test.left);
  if (name == nullptr) {
    return {};
  }
  return Value::boolean(test.kind == Kind::is_used ? assembly.symbols.is_used(*name)
                                                   : assembly.symbols.is_defined(*name) ||
                                                         assembly.pass.macros.contains(name));
}

Value evaluate_binary(Assembly& assembly, const Expression& expression) {
  const Operator operation = expression.operation;
  const Value left = evaluate(assembly, *expression.left);
  const bool is_logical = operation == Operator::logical_and || operation == Operator::logical_or;
  if (is_logical && assembly.forest.dialect == Dialect::documented && left.is_number() &&
      left.to_boolean() == (operation == Operator::logical_or)) {
    return Value::boolean(left.to_boolean());
  }
  const Value right = evaluate(assembly, *expression.right);
  if (!left.is_number()) {
    assembly.budget.spend(cost_of(left) + cost_of(right));
  }
  return apply(operation, left, right);
}

Value evaluate_ternary(Assembly& assembly, const Expression& expression) {
  const std::optional<bool> condition = evaluate_boolean(assembly, *expression.items[0]);
  return condition ? evaluate(assembly, *expression.items[*condition ? 1 : 2]) : Value();
}

Value evaluate_index(Assembly& assembly, const Expression& expression) {
  const Value list = evaluate(assembly, *expression.left);
  const Value index = evaluate(assembly, *expression.right);
  return list.is_known() && index.is_known() ? item_of(list, index) : Value();
}

Value evaluate_formatted(Assembly& assembly, const Expression& expression) {
  const Value value = evaluate(assembly, *expression.left);
  return value.is_known()
             ? Value::string(to_string(value, *find_number_format(expression.name->text)))
             : value;
}

// Real sources rely on the original's grouping, so a difference is worth a warning.
Value evaluate_both_readings(Assembly& assembly, const Expression& expression) {
  Value value = evaluate(assembly, expression);
  if (assembly.pass.reading == Dialect::original || !value.is_known()) {
    return value;
  }
  assembly.pass.reading = Dialect::original;
  assembly.reporter.is_muted = true;
  const Value original = evaluate(assembly, expression);
  assembly.reporter.is_muted = false;
  assembly.pass.reading = Dialect::documented;
  if (original.is_known() && !(original == value)) {
    assembly.budget.spend(Budget::steps_per_node + cost_of(value));
    assembly.reporter.warning(
        expression.span,
        fmt::format("this is {} here but {} in the original basm; add parentheses, or choose the "
                    "dialect 'original'",
                    brief(value), brief(original)));
  }
  return value;
}

Value evaluate_compound(Assembly& assembly, const Expression& expression) {
  switch (expression.kind) {
    case Kind::binary: return evaluate_binary(assembly, expression);
    case Kind::unary: return apply(expression.operation, evaluate(assembly, *expression.left));
    case Kind::pasted_symbol: return read_pasted_symbol(assembly, expression);
    case Kind::bound: return read_bound(assembly, expression);
    case Kind::next_anonymous: return read_anonymous(assembly, true);
    case Kind::last_anonymous: return read_anonymous(assembly, false);
    case Kind::is_defined:
    case Kind::is_used: return test_symbol(assembly, expression);
    case Kind::code_address: return Value::integer(assembly.memory.code_address());
    case Kind::section_start: return Value::integer(assembly.memory.section_start());
    case Kind::output_address: return Value::integer(assembly.memory.output_address());
    case Kind::ternary: return evaluate_ternary(assembly, expression);
    case Kind::list: return Value::list(evaluate_each(assembly, expression.items));
    case Kind::index: return evaluate_index(assembly, expression);
    case Kind::call: return call_function(assembly, expression, nullptr);
    case Kind::code: return bytes_of(assembly, *expression.code);
    case Kind::formatted: return evaluate_formatted(assembly, expression);
    case Kind::either:
      return evaluate(assembly, assembly.pass.reading == Dialect::original ? *expression.right
                                                                           : *expression.left);
    default: return evaluate_both_readings(assembly, *expression.left);
  }
}

// Runs `compute`, and gives an empty result if it fails.
template <typename Compute>
auto reporting(Assembly& assembly, Span span, Compute compute) -> decltype(compute()) {
  try {
    return compute();
  } catch (const Failure& failure) {
    assembly.reporter.report(failure, span);
    return {};
  }
}

template <typename Result>
std::optional<Result> evaluate_as(Assembly& assembly, const Expression& expression,
                                  Result (Value::*convert)() const) {
  const Value value = evaluate(assembly, expression);
  return reporting(assembly, expression.span, [&] {
    return value.is_known() ? std::optional((value.*convert)()) : std::nullopt;
  });
}

}  // namespace

Value evaluate(Assembly& assembly, const Expression& expression) {
  if (expression.kind == Kind::literal) {
    return expression.value;
  }
  if (expression.kind == Kind::symbol) {
    return read_symbol(assembly, *expression.name, expression.span);
  }
  const Budget::Nesting nesting(assembly.budget);
  assembly.budget.spend(1);
  return reporting(assembly, expression.span,
                   [&] { return evaluate_compound(assembly, expression); });
}

std::vector<Value> evaluate_each(Assembly& assembly,
                                 std::span<const Expression* const> expressions) {
  assembly.budget.spend(2 * expressions.size());
  std::vector<Value> values;
  values.reserve(expressions.size());
  for (const Expression* expression : expressions) {
    values.push_back(evaluate(assembly, *expression));
  }
  return values;
}

Value evaluate_assigned(Assembly& assembly, const Expression& expression, const Name& name) {
  if (expression.kind != Kind::call) {
    return evaluate(assembly, expression);
  }
  return reporting(assembly, expression.span,
                   [&] { return call_function(assembly, expression, &name); });
}

std::optional<std::int32_t> evaluate_integer(Assembly& assembly, const Expression& expression) {
  return evaluate_as(assembly, expression, &Value::to_integer);
}

std::optional<bool> evaluate_boolean(Assembly& assembly, const Expression& expression) {
  return evaluate_as(assembly, expression, &Value::to_boolean);
}

std::optional<std::string> evaluate_text(Assembly& assembly, const Expression& expression) {
  return evaluate_as(assembly, expression, &Value::to_text);
}

const Name* evaluate_name(Assembly& assembly, const Expression& symbol) {
  if (symbol.kind == Kind::symbol) {
    return symbol.name;
  }
  std::string text;
  for (const Expression* part : symbol.items) {
    const Value* bound = part->kind == Kind::symbol ? find_binding(assembly, part->name) : nullptr;
    const Value value = bound != nullptr ? *bound : evaluate(assembly, *part);
    if (!value.is_known()) {
      return nullptr;
    }
    text += value.is_text() ? value.to_text() : std::to_string(value.to_integer());
    if (text.size() > longest_name) {
      throw Failure(fmt::format("a name has at most {} letters", longest_name), symbol.span);
    }
  }
  if (text.empty() || (text.front() == ':' && text.size() < 3)) {
    throw Failure("this name is empty", symbol.span);
  }
  assembly.budget.spend(4 + text.size() / Budget::bytes_per_step);
  return &assembly.forest.names.intern(text);
}

}  // namespace byteyard::basm
