#include "core/lang/bsimple/syntax/expression_parser.h"

#include <fmt/format.h>

#include <array>

namespace byteyard::bsimple {
namespace {

struct OperatorSign {
  std::string_view spelling;
  Operator operation;
  int precedence_in_c;
};

constexpr auto operator_signs = std::to_array<OperatorSign>({
    {"*", Operator::multiply, 7},
    {"/", Operator::divide, 7},
    {"%", Operator::remainder, 7},
    {"+", Operator::add, 6},
    {"-", Operator::subtract, 6},
    {"<", Operator::less, 5},
    {"<=", Operator::less_or_equal, 5},
    {">", Operator::greater, 5},
    {">=", Operator::greater_or_equal, 5},
    {"==", Operator::equal, 4},
    {"!=", Operator::not_equal, 4},
    {"&", Operator::bit_and, 3},
    {"~", Operator::bit_xor, 2},
    {"|", Operator::bit_or, 1},
});

const OperatorSign* find_operator(const Token& token) {
  for (const OperatorSign& sign : operator_signs) {
    if (token.is(sign.spelling)) {
      return &sign;
    }
  }
  return nullptr;
}

Expression parse_value(FunctionScope& scope);

bool at_place(const TokenReader& tokens) {
  const Token& token = tokens.current();
  return token.is("*") || token.is("[") ||
         (token.kind == Token::Kind::name && !tokens.following().is("("));
}

Expression parse_variable(FunctionScope& scope) {
  const Token name = scope.tokens.expect(Token::Kind::name, "a name");
  if (const int* local = scope.visible_locals.find(name.spelling)) {
    return {.kind = Expression::Kind::local_address, .local = *local};
  }
  scope.unit.references.push_back({std::string(name.spelling), name.span});
  return {.kind = Expression::Kind::global_address,
          .symbol = symbol_of(std::string(name.spelling))};
}

// A place whose address goes on to be used as a value.
Expression parse_address(FunctionScope& scope) {
  Expression address = parse_target(scope);
  if (address.kind == Expression::Kind::local_address) {
    scope.function.locals[address.local].is_addressed = true;
  }
  return address;
}

// index := "[" (place | value) "->" expression "]"
Expression parse_index(FunctionScope& scope) {
  scope.tokens.expect("[");
  Expression address = at_place(scope.tokens) ? parse_address(scope) : parse_value(scope);
  scope.tokens.expect("->");
  Expression offset = parse_expression(scope);
  scope.tokens.expect("]");
  extend(offset, Operator::multiply, make_number(word_size));
  extend(address, Operator::add, std::move(offset));
  return address;
}

Expression parse_text(FunctionScope& scope) {
  const Token token = scope.tokens.take();
  // The function's name keeps apart the strings of files that were compiled separately.
  constexpr std::size_t longest_name = 40;
  std::string symbol = fmt::format("__bs_{}_text_{}", scope.function.name.substr(0, longest_name),
                                   scope.unit.texts.size() + 1);
  scope.unit.texts.push_back({symbol, token.span, decode_literal(token, scope.inputs)});
  return {.kind = Expression::Kind::global_address, .symbol = std::move(symbol)};
}

Expression parse_negation(FunctionScope& scope) {
  const Budget::Nesting nesting(scope.budget, {scope.tokens.take().span});
  Expression operand = parse_value(scope);
  if (operand.is_number()) {
    return make_number(wrap(-operand.number));
  }
  extend(operand, Operator::multiply, make_number(-1));
  return operand;
}

// value := NUMBER | STRING | call | place | "&" place | "-" value | "(" expression ")"
Expression parse_value(FunctionScope& scope) {
  TokenReader& tokens = scope.tokens;
  if (at_place(tokens)) {
    return make_load(parse_target(scope));
  }
  switch (tokens.current().kind) {
    case Token::Kind::number: return make_number(tokens.take().number);
    case Token::Kind::text: return parse_text(scope);
    case Token::Kind::name: return parse_call(scope);
    default: break;
  }
  if (tokens.current().is("-")) {
    return parse_negation(scope);
  }
  if (tokens.accept("&")) {
    return parse_address(scope);
  }
  if (!tokens.current().is("(")) {
    tokens.fail_expecting("a value");
  }
  const Budget::Nesting nesting(scope.budget, {tokens.take().span});
  Expression inner = parse_expression(scope);
  tokens.expect(")");
  return inner;
}

void warn_of_order(const FunctionScope& scope, Span span, const OperatorSign& earlier,
                   const OperatorSign& later) {
  scope.inputs.warning(
      span, fmt::format("operators apply from left to right, so a {0} b {1} c is (a {0} b) {1} c "
                        "and not a {0} (b {1} c) as in C; add parentheses to say which you mean",
                        earlier.spelling, later.spelling));
}

// `a & &b` is valid, so the lexer cannot refuse `&&`.
void warn_of_double_ampersand(const FunctionScope& scope) {
  const Token& first = scope.tokens.current();
  const Token& second = scope.tokens.following();
  if (first.is("&") && second.is("&") && first.span.end == second.span.begin) {
    scope.inputs.warning({first.span.begin, second.span.end},
                         "BSimple has no '&&', so this is '&' and an address; join comparisons as "
                         "in (a < b) & (c < d)");
  }
}

}  // namespace

// expression := value { operator value }
Expression parse_expression(FunctionScope& scope) {
  Expression result = parse_value(scope);
  const OperatorSign* previous = nullptr;
  bool has_warned = false;
  while (const OperatorSign* sign = find_operator(scope.tokens.current())) {
    warn_of_double_ampersand(scope);
    const Span span = scope.tokens.take().span;
    if (previous != nullptr && sign->precedence_in_c > previous->precedence_in_c && !has_warned) {
      warn_of_order(scope, span, *previous, *sign);
      has_warned = true;
    }
    previous = sign;
    Expression right = parse_value(scope);
    const bool divides =
        sign->operation == Operator::divide || sign->operation == Operator::remainder;
    if (divides && right.is_number() && right.number == 0) {
      scope.inputs.warning(span, "division by zero");
    }
    extend(result, sign->operation, std::move(right));
  }
  return result;
}

// call := NAME "(" [expression {"," expression}] ")"
Expression parse_call(FunctionScope& scope) {
  TokenReader& tokens = scope.tokens;
  const Budget::Nesting nesting(scope.budget, {tokens.current().span});
  const std::string name(tokens.current().spelling);
  scope.unit.references.push_back({name, tokens.take().span, true});
  Expression call{.kind = Expression::Kind::call, .symbol = symbol_of(name)};
  tokens.expect("(");
  while (!tokens.accept(")")) {
    call.operands.push_back(parse_expression(scope));
    if (!tokens.accept(",") && !tokens.current().is(")")) {
      tokens.fail_expecting("',' or ')'");
    }
  }
  return call;
}

// place := NAME | "*" value | index
Expression parse_target(FunctionScope& scope) {
  if (scope.tokens.current().kind == Token::Kind::name) {
    return parse_variable(scope);
  }
  const Budget::Nesting nesting(scope.budget, {scope.tokens.current().span});
  if (scope.tokens.accept("*")) {
    return parse_value(scope);
  }
  return scope.tokens.current().is("[") ? parse_index(scope) : parse_variable(scope);
}

}  // namespace byteyard::bsimple
