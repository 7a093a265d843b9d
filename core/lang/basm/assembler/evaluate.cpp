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

Message describe_unknown(Assembly& assembly, const Name& name, Span span) {
  std::string text = fmt::format("unknown symbol '{}'", name.text);
  if (const Name* other = assembly.symbols.in_other_case(name)) {
    assembly.pass.case_mismatch = assembly.pass.case_mismatch.value_or(span);
    return fmt::format("{}; letter case matters, and there is a '{}'", text, other->text);
  }
  const auto& frames = assembly.reporter.frames();
  const bool is_parameter = std::any_of(frames.begin(), frames.end(), [&](const Frame& frame) {
    return frame.macro != nullptr &&
           std::any_of(frame.macro->parameters.begin(), frame.macro->parameters.end(),
                       [&](const auto& parameter) { return parameter.name == name.text; });
  });
  if (is_parameter || find_binding(assembly, &name) != nullptr) {
    text += fmt::format("; a parameter or counter is written {{{}}}", name.text);
  } else if (name.operand != isa::z80::Operand::none) {
    text += "; a register cannot be part of a value";
  }
  return {text, unknown_value(name.text)};
}

Value read_symbol(Assembly& assembly, const Name& name, Span span) {
  const Value* value = assembly.symbols.read(name);
  if (value == nullptr) {
    // In the first pass it is most likely defined further down, and there will be another pass.
    if (assembly.pass.number > 1) {
      assembly.reporter.error(span, describe_unknown(assembly, name, span));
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
                                                         assembly.pass.macros.contains(name->id));
}

// `{bank}` is the label's 16K within its page. `{page}` is the RAM layout that shows that bank at
// #4000, and `{pageset}` the one that shows its whole page.
Value read_paging(Assembly& assembly, const Expression& expression) {
  const Name* label = evaluate_name(assembly, *expression.left);
  if (label == nullptr || !read_symbol(assembly, *label, expression.span).is_known()) {
    return {};
  }
  const auto bank = static_cast<std::int32_t>(assembly.symbols.bank_of(*label));
  if (expression.name->lower == "bank") {
    return Value::integer(bank % 4);
  }
  const std::int32_t layout = expression.name->lower == "page" ? 4 + bank % 4 : 2;
  return Value::integer(0xC0 + (bank < 4 ? 0 : (bank / 4 - 1) * 8 + layout));
}

void warn_if_different(Assembly& assembly, Span span, const Value& value, const Value& original,
                       std::string_view reason) {
  if (original.is_known() && !(original == value)) {
    assembly.budget.spend(steps_per_node + cost_of(value));
    assembly.reporter.warning(span, fmt::format("this is {} here but {} in the original basm, "
                                                "where {}; the dialect 'original' follows it",
                                                brief(value), brief(original), reason));
  }
}

// The original's `==` rounds a float that meets an integer, and its sources rely on that.
bool rounds_in_original(Operator operation, const Value& left, const Value& right) {
  return (operation == Operator::equal || operation == Operator::not_equal) && left.is_number() &&
         right.is_number() && left.is_whole() != right.is_whole();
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
  if (rounds_in_original(operation, left, right)) {
    Value rounded =
        apply(operation, Value::integer(left.to_integer()), Value::integer(right.to_integer()));
    if (assembly.forest.dialect == Dialect::original ||
        assembly.pass.reading == Dialect::original) {
      return rounded;
    }
    warn_if_different(assembly, expression.span, apply(operation, left, right), rounded,
                      "the float is rounded");
  } else if (!left.is_number()) {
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
  warn_if_different(assembly, expression.span, value, original,
                    "operators, `$$` and `(ix-...)` are read otherwise");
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
    case Kind::paging: return read_paging(assembly, expression);
    case Kind::code_address: return Value::integer(assembly.memory.cursor.code());
    case Kind::section_start: return Value::integer(assembly.memory.cursor.section_start);
    case Kind::output_address: return Value::integer(assembly.memory.cursor.output);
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

std::int32_t evaluate_address(Assembly& assembly, const Expression& expression) {
  const std::int32_t address = evaluate_integer(assembly, expression).value_or(0);
  if (address < 0 || address >= Memory::size) {
    throw Failure(fmt::format("an address is 0 to #FFFF, not {}", address), expression.span);
  }
  return address;
}

Value argument_or(Assembly& assembly, const Command& command, std::size_t index,
                  const Value& fallback) {
  return index < command.arguments.size() ? evaluate(assembly, *command.arguments[index])
                                          : fallback;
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
