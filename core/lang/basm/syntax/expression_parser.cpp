#include "core/lang/basm/syntax/expression_parser.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "core/lang/basm/failure.h"
#include "core/lang/basm/functions/function.h"
#include "core/lang/basm/syntax/instruction_parser.h"
#include "core/lang/basm/syntax/literals.h"
#include "core/lang/basm/syntax/precedence.h"
#include "core/lang/basm/values/format.h"
#include "core/lang/basm/word_list.h"

namespace byteyard::basm {

using Kind = Expression::Kind;

const Expression* ExpressionParser::expression() {
  return finish(ternary());
}

const Expression* ExpressionParser::printed_expression() {
  const Scanner::Mark start = scanner_.mark();
  if (scanner_.accept('{')) {
    const std::string_view word = scanner_.word();
    scanner_.take(word.size());
    if (find_number_format(word) && scanner_.accept('}') && scanner_.peek() != ',' &&
        !scanner_.at_statement_end()) {
      const Expression* operand = expression();
      Expression& formatted = forest_.add(Kind::formatted, scanner_.span_from(start));
      formatted.name = &forest_.names.intern(word);
      formatted.left = operand;
      return &formatted;
    }
    scanner_.return_to(start);
  }
  return expression();
}

// The original takes the sign of `(ix-1+3)` for the sign of all that follows, and gets -4.
const Expression* ExpressionParser::displacement() {
  const Scanner::Mark start = scanner_.mark();
  const Expression* documented = ternary();
  if (documented->kind != Kind::binary && documented->kind != Kind::either) {
    return finish(documented);
  }
  const Scanner::Mark end = scanner_.mark();
  scanner_.return_to(start);
  if (!scanner_.accept('-')) {
    scanner_.return_to(end);
    return finish(documented);
  }
  return finish(either(documented, forest_.wrap(Kind::unary, ternary(), Operator::negate)));
}

// ternary := chain [ "?" ternary ":" ternary ]
const Expression* ExpressionParser::ternary() {
  const Scanner::Mark start = scanner_.mark();
  const Expression* condition = chain();
  if (!scanner_.accept('?')) {
    return condition;
  }
  const Budget::Nesting nesting(forest_.budget);
  const Expression* if_true = ternary();
  scanner_.expect(':');
  const Expression* if_false = ternary();
  Expression& choice = forest_.add(Kind::ternary, scanner_.span_from(start));
  choice.items = {condition, if_true, if_false};
  return &choice;
}

// chain := unary { operator unary }
const Expression* ExpressionParser::chain() {
  const Expression* first = unary();
  std::vector<Link> links;
  while (const std::optional<Operator> operation = scan_binary_operator(scanner_)) {
    links.push_back({*operation, unary()});
  }
  const auto read_as = [&](Dialect dialect) {
    std::span<const Link> rest = links;
    return group(first, rest, dialect, 1);
  };
  const bool may_differ =
      links.size() > 1 && std::any_of(links.begin(), links.end(), [](const Link& link) {
        return precedence(link.operation, Dialect::documented) !=
               precedence(link.operation, Dialect::original);
      });
  const Expression* documented = read_as(Dialect::documented);
  return may_differ ? either(documented, read_as(Dialect::original)) : documented;
}

// Takes links for as long as they bind at least as tightly as `loosest`.
const Expression* ExpressionParser::group(const Expression* left, std::span<const Link>& links,
                                          Dialect dialect, int loosest) {
  while (!links.empty() && precedence(links.front().operation, dialect) >= loosest) {
    const Link link = links.front();
    links = links.subspan(1);
    const int tighter = precedence(link.operation, dialect) + 1;
    left = forest_.binary(link.operation, left, group(link.operand, links, dialect, tighter));
  }
  return left;
}

// unary := ( "-" | "+" | "~" | "!" | "not" | "<" | ">" ) unary | primary { "[" ternary "]" }
const Expression* ExpressionParser::unary() {
  const Budget::Nesting nesting(forest_.budget);
  const Scanner::Mark start = scanner_.mark();
  if (scanner_.accept('+')) {
    return unary();
  }
  const std::optional<Operator> operation = scan_unary_operator(scanner_);
  if (!operation) {
    return indexed(primary(), start);
  }
  const Expression* operand = unary();
  Expression& result = forest_.add(Kind::unary, scanner_.span_from(start));
  result.operation = *operation;
  result.left = operand;
  return &result;
}

const Expression* ExpressionParser::indexed(const Expression* list, Scanner::Mark start) {
  while (scanner_.accept('[')) {
    const Expression* index = ternary();
    scanner_.expect(']');
    Expression& item = forest_.add(Kind::index, scanner_.span_from(start));
    item.left = list;
    item.right = index;
    list = &item;
  }
  return list;
}

// primary := number | string | "(" ternary ")" | "[" items "]" | "$" | "$$" | named
const Expression* ExpressionParser::primary() {
  const Scanner::Mark start = scanner_.mark();
  if (std::optional<Value> number = scan_number(scanner_)) {
    return forest_.literal(std::move(*number), scanner_.span_from(start));
  }
  switch (scanner_.peek()) {
    case '"':
    case '\'': {
      Value text = scan_string(scanner_);
      return forest_.literal(std::move(text), scanner_.span_from(start));
    }
    case '(': {
      scanner_.take(1);
      const Expression* inner = ternary();
      scanner_.expect(')');
      // So that a message underlines both parentheses or neither.
      Expression& enclosed = forest_.add(inner->kind, {});
      enclosed = *inner;
      enclosed.span = scanner_.span_from(start);
      return &enclosed;
    }
    case '[': {
      std::vector<const Expression*> list_items = items(']');
      Expression& list = forest_.add(Kind::list, scanner_.span_from(start));
      list.items = std::move(list_items);
      return &list;
    }
    case '$': return address();
    default: return named();
  }
}

const Expression* ExpressionParser::address() {
  const Scanner::Mark start = scanner_.mark();
  if (!scanner_.accept("$$")) {
    scanner_.take(1);
    return &forest_.add(Kind::code_address, scanner_.span_from(start));
  }
  const Span span = scanner_.span_from(start);
  return either(&forest_.add(Kind::section_start, span), &forest_.add(Kind::output_address, span));
}

// named := "true" | "false" | "_+" | "_-" | name [ "(" items ")" ]
const Expression* ExpressionParser::named() {
  const Scanner::Mark start = scanner_.mark();
  if (scanner_.accept("_+")) {
    return &forest_.add(Kind::next_anonymous, scanner_.span_from(start));
  }
  if (scanner_.accept("_-")) {
    return &forest_.add(Kind::last_anonymous, scanner_.span_from(start));
  }
  if (!at_name()) {
    scanner_.fail_expecting("a value");
  }
  if (const Expression* found = scanner_.peek() == '{' ? property() : nullptr) {
    return found;
  }
  const Expression* symbol = name();
  if (symbol->kind == Kind::pasted_symbol) {
    const bool is_one_name_in_braces =
        symbol->items.size() == 1 && symbol->items.front()->kind == Kind::symbol;
    if (!is_one_name_in_braces) {
      return symbol;
    }
    Expression& bound = forest_.add(Kind::bound, symbol->span);
    bound.name = symbol->items.front()->name;
    bound.left = symbol;
    return &bound;
  }
  if (scanner_.peek() == '(') {
    return call(*symbol->name, start);
  }
  if (symbol->name->lower == "true" || symbol->name->lower == "false") {
    return forest_.literal(Value::boolean(symbol->name->lower == "true"), symbol->span);
  }
  return symbol;
}

// property := "{" ( "bank" | "page" | "pageset" | "sizeof" ) "}" name. Null if none starts here.
const Expression* ExpressionParser::property() {
  const Scanner::Mark start = scanner_.mark();
  scanner_.take(1);
  const Name& word = forest_.names.intern(scanner_.word());
  scanner_.take(word.text.size());
  if (!has_word("bank page pageset sizeof", word.lower) || !scanner_.accept('}') ||
      !scanner_.is_attached() || scanner_.word().empty()) {
    scanner_.return_to(start);
    return nullptr;
  }
  const Expression* symbol = name();
  if (word.lower == "sizeof") {
    return symbol;  // A struct's name is its size.
  }
  Expression& result = forest_.add(Kind::paging, scanner_.span_from(start));
  result.name = &word;
  result.left = symbol;
  return &result;
}

const Expression* ExpressionParser::call(const Name& function, Scanner::Mark start) {
  std::vector<const Expression*> arguments;
  if (function.function != nullptr && function.function->takes == Takes::instruction) {
    scanner_.take(1);
    scanner_.skip_line_ends();
    const Scanner::Mark instruction_start = scanner_.mark();
    Block& block = forest_.blocks.emplace_back();
    InstructionParser(scanner_, forest_).parse(block);
    Expression& code = forest_.add(Kind::code, scanner_.span_from(instruction_start));
    code.code = &block;
    arguments.push_back(&code);
    scanner_.skip_line_ends();
    scanner_.expect(')');
  } else {
    arguments = items(')');
  }
  Expression& result = forest_.add(Kind::call, scanner_.span_from(start));
  result.name = &function;
  result.items = std::move(arguments);
  return &result;
}

// items := [ ternary { "," ternary } [ "," ] ], over as many lines as they need.
std::vector<const Expression*> ExpressionParser::items(char close) {
  const Span opening = scanner_.span_here();
  const char open = scanner_.peek();
  scanner_.take(1);
  std::vector<const Expression*> result;
  while (true) {
    scanner_.skip_line_ends();
    if (scanner_.accept(close)) {
      return result;
    }
    result.push_back(ternary());
    const bool ends_line = scanner_.at_end() || scanner_.peek() == '\n';
    scanner_.skip_line_ends();
    if (scanner_.accept(',') || scanner_.peek() == close) {
      continue;
    }
    if (ends_line) {
      throw Failure(fmt::format("this '{}' has no closing '{}'", open, close), opening);
    }
    scanner_.fail_expecting(fmt::format("',' or '{}'", close));
  }
}

bool ExpressionParser::at_name() const {
  const char first = scanner_.peek();
  return !scanner_.word().empty() || first == '{' || (first == '@' && scanner_.peek(1) == '{') ||
         (first == ':' && scanner_.peek(1) == ':' && is_word_letter(scanner_.peek(2)));
}

// name := [ "::" | "@" ] { letters | "{" ternary "}" }, with no blanks between the parts.
const Expression* ExpressionParser::name() {
  if (!at_name()) {
    scanner_.fail_expecting("a name");
  }
  const Scanner::Mark start = scanner_.mark();
  std::vector<const Expression*> parts;
  std::size_t length = scanner_.peek() == ':' ? 2 : (scanner_.peek() == '@' ? 1 : 0);
  do {
    while (is_word_letter(scanner_.peek(length))) {
      ++length;
    }
    if (length == 0) {
      parts.push_back(pasted_part());
      continue;
    }
    const std::string_view letters = scanner_.rest().substr(0, length);
    scanner_.take(std::exchange(length, 0));
    if (parts.empty() && !(scanner_.is_attached() && scanner_.peek() == '{')) {
      Expression& symbol = forest_.add(Kind::symbol, scanner_.span_from(start));
      symbol.name = &forest_.names.intern(letters);
      return &symbol;
    }
    parts.push_back(forest_.literal(Value::string(std::string(letters)), {}));
  } while (scanner_.is_attached() && (scanner_.peek() == '{' || is_word_letter(scanner_.peek())));
  Expression& pasted = forest_.add(Kind::pasted_symbol, scanner_.span_from(start));
  pasted.items = std::move(parts);
  return &pasted;
}

const Expression* ExpressionParser::require_plain(const Expression* name) {
  if (name->kind != Kind::symbol) {
    throw Failure("this name cannot have a {...} part", name->span);
  }
  return name;
}

const Expression* ExpressionParser::pasted_part() {
  scanner_.expect('{');
  const Expression* part = ternary();
  scanner_.expect('}');
  return part;
}

const Expression* ExpressionParser::file_name() {
  const Scanner::Mark start = scanner_.mark();
  const bool is_quoted = scanner_.peek() == '"' || scanner_.peek() == '\'';
  // A backslash here parts folders, so the string is not read for escapes.
  const std::string_view line = scanner_.rest().substr(0, scanner_.rest().find('\n'));
  const std::size_t close = is_quoted ? line.find(line.front(), 1) : line.find_first_of(" \t,;:");
  if (is_quoted && close == std::string_view::npos) {
    throw Failure(fmt::format("this name has no closing {}", line.front()), scanner_.span_here());
  }
  const std::string_view written = line.substr(0, close).substr(is_quoted ? 1 : 0);
  if (!is_quoted && written.find_first_of("./") == std::string_view::npos) {
    return expression();
  }
  scanner_.take(written.size() + (is_quoted ? 2 : 0));

  Excerpt rest = scanner_.excerpt_from(start);
  rest.begin += is_quoted ? 1 : 0;
  rest.end -= is_quoted ? 1 : 0;
  Expression& joined = forest_.add(Kind::call, scanner_.span_from(start));
  joined.name = &forest_.names.intern("string_concat");
  while (true) {
    const std::string_view plain = rest.content().substr(0, rest.content().find('{'));
    joined.items.push_back(forest_.literal(Value::string(std::string(plain)), joined.span));
    rest.begin += static_cast<std::uint32_t>(plain.size());
    if (rest.begin == rest.end) {
      return &joined;
    }
    Scanner inside(rest);
    const Scanner::Mark brace = inside.mark();
    joined.items.push_back(ExpressionParser(inside, forest_).pasted_part());
    rest.begin = inside.excerpt_from(brace).end;
  }
}

const Expression* ExpressionParser::either(const Expression* documented,
                                           const Expression* original) {
  if (forest_.dialect == Dialect::original) {
    return original;
  }
  has_either_ = true;
  Expression& both = forest_.add(Kind::either, documented->span);
  both.left = documented;
  both.right = original;
  return &both;
}

const Expression* ExpressionParser::finish(const Expression* root) {
  return std::exchange(has_either_, false) ? forest_.wrap(Kind::compared, root) : root;
}

}  // namespace byteyard::basm
