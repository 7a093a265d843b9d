#include "core/lang/bass/syntax/expression_parser.h"

#include <fmt/format.h>

#include <array>

#include "core/lang/bass/failure.h"
#include "core/lang/bass/syntax/literals.h"
#include "core/lang/bass/syntax/text.h"

namespace byteyard::bass {
namespace {

struct Binary {
  std::string_view sign;
  Operation operation;
  int v14_level;  // Higher binds tighter.
  int v18_level;
};

// A sign comes before any sign that it starts with.
constexpr auto binaries = std::to_array<Binary>({
    {"+", Operation::add, 9, 9},
    {"-", Operation::subtract, 9, 9},
    {"*", Operation::multiply, 10, 10},
    {"/", Operation::divide, 10, 10},
    {"%", Operation::remainder, 10, 10},
    {"<<", Operation::shift_left, 8, 8},
    {">>", Operation::shift_right, 8, 8},
    {"&&", Operation::logical_and, 1, 2},
    {"||", Operation::logical_or, 1, 1},
    {"&", Operation::bitwise_and, 5, 7},
    {"^", Operation::bitwise_xor, 5, 6},
    {"|", Operation::bitwise_or, 5, 5},
    {"<=", Operation::less_or_equal, 3, 4},
    {">=", Operation::greater_or_equal, 3, 4},
    {"<", Operation::less, 3, 4},
    {">", Operation::greater, 3, 4},
    {"==", Operation::equal, 3, 3},
    {"!=", Operation::unequal, 3, 3},
});

struct BuiltIn {
  std::string_view name;
  Function function;
  int arity;
};

constexpr auto built_ins = std::to_array<BuiltIn>({
    {"pc", Function::pc, 0},
    {"origin", Function::origin, 0},
    {"base", Function::base, 0},
    {"putchar", Function::putchar, 1},
    {"assert", Function::assert_true, 1},
    {"read", Function::read, 1},
    {"array.size", Function::array_size, 1},
    {"array.sort", Function::array_sort, 1},
    {"file.exists", Function::file_exists, 1},
    {"file.size", Function::file_size, 1},
});

class ExpressionParser {
 public:
  ExpressionParser(std::string_view text, const ParseContext& context)
      : rest_(text), context_(context) {}

  // whole = "-" | "--" | "+" | "++" | assignment
  Expression& whole() {
    if (rest_ == "-" || rest_ == "--" || rest_ == "+" || rest_ == "++") {
      const auto distance = static_cast<std::int64_t>(rest_.size());
      return leaf(Operation::anonymous_label, rest_[0] == '-' ? -distance : distance);
    }
    Expression& expression = assignment();
    if (peek() != 0 || !rest_.empty()) {
      unexpected("an operator");
    }
    return expression;
  }

 private:
  // assignment = binary ["?" assignment ":" assignment | "=" assignment]
  Expression& assignment() {
    const Budget::Nesting nesting(context_.budget);
    Expression& left = binary(1);
    if (take('?')) {
      Expression& chosen = assignment();
      expect(':');
      chosen.next = &assignment();
      return node(Operation::choose, left, &chosen);
    }
    if (take('=')) {
      if (left.operation != Operation::name && left.operation != Operation::element) {
        throw Failure("only a variable or an array's element can be assigned");
      }
      return node(Operation::assign, left, &assignment());
    }
    return left;
  }

  // binary = unary {sign binary}
  Expression& binary(int lowest_level) {
    Expression* left = &unary();
    while (const Binary* found = next_binary()) {
      const int level = context_.dialect == Dialect::v14 ? found->v14_level : found->v18_level;
      if (level < lowest_level) {
        break;
      }
      const Budget::Nesting nesting(context_.budget);
      rest_.remove_prefix(found->sign.size());
      if (rest_.starts_with('=')) {
        no_shorthand(fmt::format("{}=", found->sign));
      }
      left = &node(found->operation, *left, &binary(level + 1));
    }
    return *left;
  }

  const Binary* next_binary() {
    if (const char letter = peek()) {
      for (const Binary& candidate : binaries) {
        if (candidate.sign[0] == letter && rest_.starts_with(candidate.sign)) {
          return &candidate;
        }
      }
    }
    return nullptr;
  }

  // unary = ("-" | "+" | "~" | "!") unary | primary
  Expression& unary() {
    const char sign = peek();
    if (sign != '-' && sign != '+' && sign != '~' && sign != '!') {
      return primary();
    }
    const Budget::Nesting nesting(context_.budget);
    if ((rest_.starts_with("++") || rest_.starts_with("--")) &&
        is_valid_name(leading_name(rest_.substr(2)))) {
      no_shorthand(rest_.substr(0, 2));
    }
    rest_.remove_prefix(1);
    Expression& operand = unary();
    switch (sign) {
      case '-': return node(Operation::negate, operand);
      case '~': return node(Operation::complement, operand);
      case '!': return node(Operation::logical_not, operand);
      default: return operand;
    }
  }

  // primary = number | character | string | "(" assignment ")" | named
  Expression& primary() {
    const char letter = peek();
    if (is_digit(letter) || letter == '$' || letter == '%') {
      return leaf(Operation::number, take_number(rest_));
    }
    if (is_name_letter(letter)) {
      return named();
    }
    if (take('(')) {
      Expression& inner = assignment();
      expect(')');
      return inner;
    }
    if (letter == '"') {
      return path();
    }
    if (letter != '\'' || quoted_length(rest_) == 1) {
      unexpected("a value");
    }
    return leaf(Operation::character, character_value(take_quoted()));
  }

  // string = quoted {"~" quoted}
  Expression& path() {
    std::string joined;
    do {
      if (peek() != '"') {
        unexpected("a string");
      }
      joined += path_value(take_quoted());
    } while (take('~'));
    Expression& expression = leaf(Operation::path, 0);
    expression.name = context_.names.intern_part(joined);
    return expression;
  }

  // named = name ["[" assignment "]" | "(" [assignment {"," assignment}] ")"]
  Expression& named() {
    const std::string_view name = leading_name(rest_);
    rest_.remove_prefix(name.size());
    Expression& expression = leaf(Operation::name, 0);
    expression.name = context_.names.intern(name);
    if (take('[')) {
      expression.operation = Operation::element;
      expression.first = &assignment();
      expect(']');
    } else if (take('(')) {
      expression.operation = Operation::call;
      const int arity = arguments(expression);
      for (const BuiltIn& built_in : built_ins) {
        if (built_in.name == name && built_in.arity == arity) {
          expression.value = static_cast<std::int64_t>(built_in.function);
        }
      }
    }
    return expression;
  }

  int arguments(Expression& call) {
    int count = 0;
    if (peek() != ')') {
      const Expression** link = &call.first;
      do {
        Expression& argument = assignment();
        *link = &argument;
        link = &argument.next;
        ++count;
      } while (take(','));
    }
    expect(')');
    return count;
  }

  Expression& leaf(Operation operation, std::int64_t value) const {
    context_.budget.spend(2);
    return context_.arena.make<Expression>() = {.operation = operation, .value = value};
  }

  Expression& node(Operation operation, Expression& first,
                   const Expression* second = nullptr) const {
    Expression& expression = leaf(operation, 0);
    expression.first = &first;
    first.next = second;
    return expression;
  }

  char peek() {
    while (rest_.starts_with(' ')) {
      rest_.remove_prefix(1);
    }
    return rest_.empty() ? '\0' : rest_[0];
  }

  bool take(char letter) {
    const bool is_next = peek() == letter;
    rest_.remove_prefix(is_next ? 1 : 0);
    return is_next;
  }

  std::string_view take_quoted() {
    const std::string_view literal = rest_.substr(0, quoted_length(rest_));
    rest_.remove_prefix(literal.size());
    return literal;
  }

  void expect(char letter) {
    if (!take(letter)) {
      unexpected(fmt::format("'{}'", letter));
    }
  }

  [[noreturn]] void unexpected(std::string_view wanted) const {
    if (rest_.empty()) {
      throw Failure(fmt::format("expected {} before the end of the expression", wanted));
    }
    if (const std::size_t end = rest_.find('}'); rest_[0] == '{' && end != std::string_view::npos) {
      const std::string_view define = rest_.substr(0, end + 1);
      throw Failure({fmt::format("unknown define '{}'", define), unknown_value(define)});
    }
    if (const std::string_view name = leading_name(rest_); !name.empty()) {
      throw Failure(fmt::format("expected {}, not '{}'", wanted, name));
    }
    const Subject found = stray_character(first_character(rest_).code);
    throw Failure({fmt::format("expected {}, not {}", wanted, found.text), found});
  }

  [[noreturn]] static void no_shorthand(std::string_view sign) {
    throw Failure(fmt::format("bass has no '{}'; write the assignment out, as in x = x + 1", sign));
  }

  std::string_view rest_;
  const ParseContext& context_;
};

}  // namespace

Expression& parse_expression(std::string_view text, const ParseContext& context) {
  return ExpressionParser(trim(text), context).whole();
}

std::vector<std::string_view> function_names() {
  std::vector<std::string_view> names;
  names.reserve(built_ins.size());
  for (const BuiltIn& built_in : built_ins) {
    names.push_back(built_in.name);
  }
  return names;
}

}  // namespace byteyard::bass
