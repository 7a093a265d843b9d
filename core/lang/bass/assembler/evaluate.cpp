#include "core/lang/bass/assembler/evaluate.h"

#include <fmt/format.h>

#include <algorithm>
#include <bit>

#include "core/lang/bass/failure.h"
#include "core/lang/bass/syntax/expression_parser.h"
#include "core/lang/bass/syntax/loader.h"

namespace byteyard::bass {
namespace {

using Value = std::int64_t;

// The divisor is not zero. Results wrap at 64 bits.
Value apply(Operation operation, Value left, Value right) {
  constexpr Value shift_mask = 63;
  const auto bits = static_cast<std::uint64_t>(left);
  switch (operation) {
    case Operation::multiply: return static_cast<Value>(bits * right);
    case Operation::divide: return right == -1 ? static_cast<Value>(0 - bits) : left / right;
    case Operation::remainder: return right == -1 ? 0 : left % right;
    case Operation::add: return static_cast<Value>(bits + right);
    case Operation::subtract: return static_cast<Value>(bits - right);
    case Operation::shift_left: return static_cast<Value>(bits << (right & shift_mask));
    case Operation::shift_right: return left >> (right & shift_mask);
    case Operation::bitwise_and: return left & right;
    case Operation::bitwise_xor: return left ^ right;
    case Operation::bitwise_or: return left | right;
    case Operation::less: return left < right;
    case Operation::less_or_equal: return left <= right;
    case Operation::greater: return left > right;
    case Operation::greater_or_equal: return left >= right;
    case Operation::equal: return left == right;
    default: return left != right;
  }
}

class Evaluator {
 public:
  Evaluator(Assembly& assembly, Use use) : assembly_(assembly), use_(use) {}

  Value value(const Expression& expression) {
    switch (expression.operation) {
      case Operation::number: return expression.value;
      case Operation::name: return named(expression.name);
      default: return compound(expression);
    }
  }

 private:
  Value compound(const Expression& expression) {
    const Budget::Nesting nesting(assembly_.budget);
    const Expression* first = expression.first;
    switch (expression.operation) {
      case Operation::character: return character(expression.value);
      case Operation::path: throw Failure("a string is not a number; a character is written 'c'");
      case Operation::anonymous_label: return anonymous_label(expression.value);
      case Operation::element: return element(expression);
      case Operation::call: return call(expression);
      case Operation::assign: return assign(*first, value(*first->next));
      case Operation::choose: return value(value(*first) != 0 ? *first->next : *first->next->next);
      case Operation::negate: return apply(Operation::subtract, 0, value(*first));
      case Operation::complement: return ~value(*first);
      case Operation::logical_not: return value(*first) == 0;
      case Operation::logical_and: return value(*first) != 0 ? value(*first->next) : 0;
      case Operation::logical_or: return value(*first) != 0 ? 1 : value(*first->next);
      default: break;
    }
    const Value left = value(*first);
    const Value right = value(*first->next);
    if (right == 0 && (expression.operation == Operation::divide ||
                       expression.operation == Operation::remainder)) {
      return fault("division by zero");
    }
    return apply(expression.operation, left, right);
  }

  // Values of the first pass may rest on guesses, so only the second judges them.
  bool is_judging() const { return assembly_.pass.is_final || use_ == Use::condition; }

  Value fault(const Message& message, std::string_view word = {}) {
    if (use_ == Use::condition) {
      throw Failure(message);
    }
    if (is_judging()) {
      assembly_.error(message, {}, word);
    }
    return 0;
  }

  Value character(Value code) const {
    const bool is_mapped = use_ == Use::operand && assembly_.dialect == Dialect::v18;
    return is_mapped ? assembly_.pass.character_map[code] : code;
  }

  Value named(NameId name) {
    if (const Binding* variable = assembly_.scopes.find(Space::variable, name)) {
      return variable->value;
    }
    if (const Constant* constant = assembly_.constants.read(assembly_.scopes.prefixes(), name)) {
      return constant->value;
    }
    if (is_judging()) {
      unknown(name);
    }
    return assembly_.output.pc();
  }

  void unknown(NameId name) {
    const std::string text = assembly_.names.text(name);
    std::string message = fmt::format("unknown name '{}'", text);
    if (assembly_.scopes.find(Space::define, name) != nullptr) {
      message += fmt::format("; the define is written {{{}}}", text);
    } else if (use_ == Use::condition) {
      message += "; a condition can use only what is declared above it";
    }
    fault({message, unknown_value(text)}, text);
  }

  Value anonymous_label(Value distance) {
    if (const std::optional<Value> address = assembly_.constants.anonymous(distance)) {
      return *address;
    }
    fault(distance > 0 ? "too few '+' labels follow" : "too few '-' labels come before");
    return assembly_.output.pc();
  }

  std::vector<Value>& array(const Expression& expression) {
    if (expression.operation != Operation::name && expression.operation != Operation::element) {
      throw Failure("expected the name of an array");
    }
    Binding* binding = assembly_.scopes.find(Space::array, expression.name);
    if (binding == nullptr) {
      const std::string name = assembly_.names.text(expression.name);
      throw Failure({fmt::format("unknown array '{}'", name), unknown_value(name)});
    }
    return binding->elements;
  }

  Value& element(const Expression& expression) {
    const Value index = value(*expression.first);
    std::vector<Value>& elements = array(expression);
    if (static_cast<std::uint64_t>(index) < elements.size()) {
      return elements[index];
    }
    spare_ = fault(fmt::format("the index {} is outside '{}', whose size is {}", index,
                               assembly_.names.text(expression.name), elements.size()));
    return spare_;
  }

  Value assign(const Expression& target, Value assigned) {
    if (target.operation == Operation::element) {
      return element(target) = assigned;
    }
    if (Binding* variable = assembly_.scopes.find(Space::variable, target.name)) {
      return variable->value = assigned;
    }
    throw Failure(fmt::format("'{}' is not a variable; declare it with 'variable' to assign to it",
                              assembly_.names.text(target.name)));
  }

  Value call(const Expression& expression) {
    std::size_t count = 0;
    for (const Expression* each = expression.first; each != nullptr; each = each->next) {
      ++count;
    }
    const Binding* binding = assembly_.scopes.find(Space::expression, expression.name, count);
    if (binding == nullptr) {
      return built_in(expression, count);
    }
    const Callable& callable = *binding->callable;
    assembly_.budget.spend(2 + callable.text.size() / 4);
    // Unlike a macro's, all arguments are worked out before any is bound.
    std::vector<Value> given;
    given.reserve(count);
    for (const Expression* each = expression.first; each != nullptr; each = each->next) {
      given.push_back(value(*each));
    }
    const TemporaryFrame frame(assembly_.scopes);
    for (std::size_t index = 0; index < count; ++index) {
      const NameId name = callable.parameters[index].name;
      assembly_.scopes.declare_parameter(Space::variable, name).value = given[index];
    }
    return value(*callable.expression);
  }

  Value built_in(const Expression& call, std::size_t count) {
    switch (static_cast<Function>(call.value)) {
      case Function::pc: return assembly_.output.pc();
      case Function::origin: return assembly_.output.origin();
      case Function::base: return assembly_.output.base();
      case Function::putchar: return put_character(value(*call.first));
      case Function::assert_true: return value(*call.first) != 0 ? 0 : fault("assertion failed");
      case Function::read: return read(value(*call.first));
      case Function::array_size: return static_cast<Value>(array(*call.first).size());
      case Function::array_sort: return sort(array(*call.first));
      case Function::file_exists: return file(*call.first) != nullptr;
      case Function::file_size: return file_size(*call.first);
      case Function::none: break;
    }
    throw Failure(fmt::format("no macro or function '{}' that takes {} argument{} is declared here",
                              assembly_.names.text(call.name), count, count == 1 ? "" : "s"));
  }

  Value put_character(Value code) {
    assembly_.print(std::string(1, static_cast<char>(code)));
    return code;
  }

  Value read(Value address) {
    const Target* target = assembly_.output.target();
    if (target == nullptr) {
      return fault("there is nothing to read while the output is discarded");
    }
    if (static_cast<std::uint64_t>(address) < target->bytes.size()) {
      return target->bytes[address];
    }
    if (assembly_.pass.is_final) {
      assembly_.warning(fmt::format("read({}) is outside the output file, and gives 0", address));
    }
    return 0;
  }

  Value sort(std::vector<Value>& elements) {
    assembly_.budget.spend(elements.size() * std::bit_width(elements.size()) / 4);
    std::sort(elements.begin(), elements.end());
    return 0;
  }

  const Bytes* file(const Expression& name) {
    if (name.operation != Operation::path) {
      throw Failure("expected a file's name in quotes");
    }
    assembly_.budget.spend(steps_per_record);
    for (const std::string& path :
         search_paths(assembly_.context, assembly_.span(), assembly_.names.text(name.name))) {
      if (const Bytes* bytes = assembly_.output.read(path)) {
        return bytes;
      }
    }
    return nullptr;
  }

  Value file_size(const Expression& name) {
    const Bytes* bytes = file(name);
    return bytes != nullptr
               ? static_cast<Value>(bytes->size())
               : fault(fmt::format("cannot read '{}'", assembly_.names.text(name.name)));
  }

  Assembly& assembly_;
  Use use_;
  Value spare_ = 0;  // Stands in for an element that does not exist.
};

}  // namespace

std::int64_t evaluate(Assembly& assembly, const Expression& expression, Use use) {
  return Evaluator(assembly, use).value(expression);
}

std::int64_t evaluate(Assembly& assembly, Argument& argument, Use use) {
  if (argument.expression == nullptr) {
    argument.expression = &parse_expression(argument.text, assembly.parsing());
  }
  return evaluate(assembly, *argument.expression, use);
}

}  // namespace byteyard::bass
