#include "core/lang/asb/syntax/statements.h"

#include <fmt/format.h>

#include "core/lang/asb/syntax/lengths.h"

namespace byteyard::asb {

void count_parts(Scanner& scanner, Model& model, std::size_t count) {
  constexpr std::size_t most_parts = 2'000'000;
  model.part_count += count;
  if (model.part_count > most_parts) {
    throw Fatal(
        "the program is too large: it has over 2 million labels, commands and "
        "arguments, with a definition, register or variable counted as four",
        scanner.origin(scanner.span_from(scanner.start())));
  }
}

void StatementParser::parse_labels(Labels& labels, std::size_t index) {
  do {
    scanner_.skip_separators();
  } while (parse_label(labels, index));
}

bool StatementParser::parse_label(Labels& labels, std::size_t index) {
  const std::size_t begin = scanner_.start();
  const std::optional<std::string> name = scanner_.label();
  if (!name) {
    return false;
  }
  const Span span = scanner_.span_from(begin);
  count_parts(scanner_, model_);
  const auto [label, is_new] = labels.add(*name, Label{static_cast<int>(index), span});
  if (!is_new) {
    diagnostics_.error(scanner_.origin(span),
                       fmt::format("the label '{}' is already defined", *name),
                       {{"first defined here", label.span}});
  }
  return true;
}

std::string StatementParser::parse_command_name() {
  return scanner_.take("&") ? '&' + scanner_.name("a function's name")
                            : scanner_.name("a command's name");
}

// call = ["&"] name {symbol | argument}
Call StatementParser::parse_call() {
  count_parts(scanner_, model_);
  const std::size_t begin = scanner_.start();
  Call call{.name = parse_command_name()};
  while (scanner_.peek() != '\n') {
    if (!parse_symbol(call.shape)) {
      count_parts(scanner_, model_);
      call.arguments.push_back(parse_argument());
      call.arguments.back().follows_at_sign = call.shape.ends_with('@');
      call.shape += argument_mark;
    }
  }
  call.arguments.shrink_to_fit();
  call.origin = scanner_.origin(scanner_.span_from(begin));
  return call;
}

bool StatementParser::parse_symbol(std::string& shape) {
  const std::size_t begin = scanner_.start();
  if ((shape.empty() || shape.back() == argument_mark) && scanner_.take("&")) {
    throw SyntaxError{scanner_.span_from(begin),
                      "'&' starts a function's name; as a command symbol it is written '\\&'"};
  }
  const std::optional<char> symbol = scanner_.symbol();
  if (symbol) {
    shape += *symbol;
  }
  return symbol.has_value();
}

// argument = string | number | label name | name ["'" position [":" position]]
Argument StatementParser::parse_argument() {
  const std::size_t begin = scanner_.start();
  Argument argument;
  if (scanner_.peek() == '"') {
    argument.text = scanner_.string();
    argument.is_string = true;
    argument.span = scanner_.span_from(begin);
    return argument;
  }
  const bool has_minus = scanner_.take("-");
  argument.text = std::string(has_minus ? 1 : 0, '-').append(scanner_.word());
  if (argument.text.empty()) {
    scanner_.fail_at_next("an argument or a command symbol");
  }
  argument.span = scanner_.span_from(begin);
  argument.number = Number::parse(argument.text);
  argument.variable = find(argument.text);
  if (has_minus && !argument.number) {
    throw SyntaxError{argument.span,
                      "'-' is no command symbol, and only a decimal number other than 0 takes one"};
  }
  if (argument.number && argument.number->length > longest_value) {
    throw SyntaxError{argument.span, fmt::format("this number has over {} bits", longest_value)};
  }
  if (!scanner_.take("'")) {
    return argument;
  }
  if (body_ == nullptr) {
    throw SyntaxError{scanner_.span_from(begin), "only a body can use a bit range"};
  }
  if (!argument.variable) {
    throw SyntaxError{argument.span,
                      {fmt::format("unknown register or variable '{}'", argument.text),
                       unknown_value(argument.text)}};
  }
  argument.range = {parse_position()};
  if (scanner_.take(":")) {
    argument.range->second = parse_position();
  }
  argument.span = scanner_.span_from(begin);
  return argument;
}

BitPosition StatementParser::parse_position() {
  if (is_name(Scanner(scanner_).word())) {
    return {.variable = parse_variable("a bit position")};
  }
  return {static_cast<int>(parse_bounded(scanner_, "a bit position", 0, longest_value - 1))};
}

VariableId StatementParser::parse_variable(std::string_view wanted) {
  const std::size_t begin = scanner_.start();
  const std::string name = scanner_.name(wanted);
  const std::optional<VariableId> id = find(name);
  if (!id) {
    throw SyntaxError{
        scanner_.span_from(begin),
        {fmt::format("unknown register or variable '{}'", name), unknown_value(name)}};
  }
  return *id;
}

std::optional<VariableId> StatementParser::find(const std::string& name) const {
  for (const Names* names : {&locals_, &registers_}) {
    if (const VariableId* found = names->find(name)) {
      return *found;
    }
  }
  return std::nullopt;
}

// head = {symbol | parameter}
void StatementParser::parse_head() {
  while (scanner_.peek() != '{') {
    if (scanner_.peek() == '/') {
      parse_parameter();
    } else if (scanner_.peek() == '}' || !parse_symbol(body_->shape)) {
      scanner_.fail_at_next("a parameter such as /register, a command symbol or '{'");
    }
  }
}

// parameter = "/register" name length-range [".group" name] | "/immediate" name length
//           | "/label" name
void StatementParser::parse_parameter() {
  const std::size_t type_begin = scanner_.start();
  scanner_.take("/");
  const std::string type = scanner_.word();
  Variable parameter;
  if (type == "immediate" || type == "imm") {
    parameter.kind = Variable::Kind::immediate;
  } else if (type == "label") {
    parameter.kind = Variable::Kind::label;
  } else if (type != "register" && type != "reg" && type != "variable" && type != "var") {
    throw SyntaxError{scanner_.span_from(type_begin),
                      "expected /register, /variable, /immediate or /label; as a command symbol, "
                      "'/' is written '\\/'"};
  }
  const std::size_t begin = scanner_.start();
  parameter.name = scanner_.name("the parameter's name");
  parameter.span = scanner_.span_from(begin);
  if (parameter.kind == Variable::Kind::immediate) {
    parameter.length.least = parameter.length.most = parse_length(scanner_);
  } else if (parameter.kind == Variable::Kind::reference) {
    parameter.length = parse_length_range(scanner_);
    if (Scanner(scanner_).word() == ".group") {
      take_group(scanner_, scanner_.word(), parameter);
    }
  }
  add_parameter(std::move(parameter));
}

void StatementParser::add_parameter(Variable parameter) {
  declare(std::move(parameter));
  body_->shape += argument_mark;
  ++body_->parameter_count;
}

void StatementParser::reveal(const std::string& name, int register_index) {
  locals_[name] = {true, register_index};
}

// body = "{" {label | local | call} "}"
void StatementParser::parse_body() {
  const std::size_t begin = scanner_.start();
  scanner_.expect("{", "'{'");
  const Span opening = scanner_.span_from(begin);
  // If the closing brace is missing, the body most likely ends at the first unindented line.
  std::optional<std::uint32_t> margin;
  std::vector<SyntaxError> errors;
  bool is_closed = false;
  while (!is_closed) {
    scanner_.skip_separators();
    if (scanner_.must_close() || scanner_.is_at_definition()) {
      break;
    }
    if (!margin && scanner_.is_at_margin()) {
      margin = scanner_.span_from(scanner_.start()).begin;
    }
    if (parse_label(body_->labels, body_->statements.size())) {
      continue;
    }
    is_closed = scanner_.take("}");
    const std::optional<SyntaxError> error = is_closed ? std::nullopt : parse_statement();
    if (error && errors.size() <= Diagnostics::most_of_a_kind) {
      errors.push_back(*error);
    }
  }
  for (const SyntaxError& error : errors) {
    if (is_closed || !margin || error.span.begin < *margin) {
      diagnostics_.error(scanner_.origin(error.span), error.message);
    }
  }
  if (!is_closed) {
    if (margin) {
      forget_labels_from(*margin);
    }
    fail_unclosed(opening);
  }
}

void StatementParser::forget_labels_from(std::uint32_t offset) {
  for (const auto& [name, label] : std::exchange(body_->labels, {})) {
    if (label.span.begin < offset) {
      body_->labels.add(name, label);
    }
  }
}

void StatementParser::fail_unclosed(Span opening) {
  scanner_.note_unclosed();
  Span place = opening;
  std::string_view message = "this body has no closing '}'";
  for (const Statement& statement : body_->statements) {
    const std::string& shape = statement.call.shape;
    if (place == opening && shape.ends_with('}') && shape.find('{') == std::string::npos) {
      place = statement.call.origin.span;
      message = "in a call '}' is a command symbol; to close the body, write '; }'";
    }
  }
  // Whatever followed the missing brace was read as this body's, and would be reported in vain.
  body_->statements.clear();
  throw SyntaxError{place, std::string(message)};
}

std::optional<SyntaxError> StatementParser::parse_statement() {
  const std::size_t begin = scanner_.start();
  try {
    Statement statement{.address = model_.statement_count};
    if (scanner_.peek() == '.') {
      statement.declares = parse_local();
      statement.call.origin = scanner_.origin(scanner_.span_from(begin));
    } else {
      statement.call = parse_call();
    }
    body_->statements.push_back(std::move(statement));
    ++model_.statement_count;
  } catch (const SyntaxError& error) {
    scanner_.skip_statement(begin);
    return error;
  }
  return std::nullopt;
}

// local = ".variable" name "''" (amount | name) {".group" name}
int StatementParser::parse_local() {
  const std::size_t keyword_begin = scanner_.start();
  if (const std::string keyword = scanner_.word(); keyword != ".variable" && keyword != ".var") {
    throw SyntaxError{
        scanner_.span_from(keyword_begin),
        fmt::format("a body can hold no directive but .variable, and this is '{}'", keyword)};
  }
  const std::size_t begin = scanner_.start();
  Variable local{.name = scanner_.name("the variable's name")};
  local.span = scanner_.span_from(begin);
  expect_length_mark(scanner_);
  Scanner ahead = scanner_;
  const std::string word = ahead.word();
  if (!starts_amount(word) || (find(word) && !Number::parse(ahead.word()))) {
    local.length_from = parse_variable("a length");
  } else {
    local.length.least = local.length.most = parse_amount(scanner_);
  }
  parse_sub_directives(scanner_, ".group", [&](const std::string& keyword) {
    return take_group(scanner_, keyword, local);
  });
  if (scanner_.peek() != '}') {
    scanner_.expect_statement_end();
  }
  return declare(std::move(local));
}

int StatementParser::declare(Variable variable) {
  count_parts(scanner_, model_, parts_in_a_definition);
  const auto index = static_cast<int>(body_->variables.size());
  if (!locals_.add(variable.name, VariableId{false, index}).second) {
    throw SyntaxError{variable.span, fmt::format("'{}' is already defined", variable.name)};
  }
  body_->variables.push_back(std::move(variable));
  return index;
}

void parse_sub_directives(Scanner& scanner, std::string_view known,
                          const std::function<bool(const std::string&)>& take) {
  const auto parse_one = [&] {
    Scanner before = scanner;
    if (!take(scanner.word())) {
      before.fail_at_next(known);
    }
  };
  while (scanner.peek() == '.') {
    parse_one();
  }
  if (scanner.take("{")) {
    for (scanner.skip_separators(); !scanner.take("}"); scanner.skip_separators()) {
      parse_one();
    }
  }
}

bool take_group(Scanner& scanner, const std::string& keyword, Variable& variable) {
  if (keyword == ".group") {
    variable.groups.push_back(scanner.name("the group's name"));
  }
  return keyword == ".group";
}

}  // namespace byteyard::asb
