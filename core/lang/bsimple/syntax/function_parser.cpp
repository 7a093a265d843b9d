#include "core/lang/bsimple/syntax/function_parser.h"

#include <fmt/format.h>

#include <algorithm>

namespace byteyard::bsimple {
namespace {

class FunctionParser {
 public:
  explicit FunctionParser(FunctionScope& scope) : scope_(scope), tokens_(scope.tokens) {}

  // function := NAME "(" [NAME {"," NAME}] ")" block
  void parse() {
    tokens_.expect("(");
    while (!tokens_.accept(")")) {
      const Token name = tokens_.expect(Token::Kind::name, "a parameter's name");
      if (scope_.visible_locals.contains(name.spelling)) {
        scope_.inputs.error(name.span,
                            fmt::format("two parameters are called '{}'", name.spelling));
      }
      add_local({name}, true);
      if (!tokens_.accept(",") && !tokens_.current().is(")")) {
        tokens_.fail_expecting("',' or ')'");
      }
    }
    scope_.function.body = parse_block();
    scope_.function.closing_brace = last_brace_;
    for (const Token& jump : jumps_) {
      if (!labels_.contains(jump.spelling)) {
        scope_.inputs.error(jump.span,
                            fmt::format("this function has no label '{}'", jump.spelling));
      }
    }
    keep_arguments_together();
  }

 private:
  using Kind = Statement::Kind;

  // From the address of one argument a function may reach all the others.
  void keep_arguments_together() {
    std::vector<Local>& locals = scope_.function.locals;
    const bool is_reached = std::any_of(locals.begin(), locals.end(), [](const Local& local) {
      return local.is_parameter && local.is_addressed;
    });
    for (Local& local : locals) {
      local.is_addressed = local.is_addressed || (local.is_parameter && is_reached);
    }
  }

  void add_local(const Declaration& declaration, bool is_parameter) {
    std::vector<Local>& locals = scope_.function.locals;
    const Token& name = declaration.name;
    if (declaration.words > most_words - words_) {
      scope_.inputs.error(name.span,
                          fmt::format("a function's locals may take at most {} words", most_words));
    } else {
      words_ += declaration.words;
    }
    scope_.visible_locals[name.spelling] = static_cast<int>(locals.size());
    locals.push_back({std::string(name.spelling), name.span, declaration.words, is_parameter,
                      declaration.words != 1});
  }

  // block := "{" { statement } "}"
  Block parse_block() {
    const Span opening = tokens_.expect("{").span;
    const Budget::Nesting nesting(scope_.budget, {opening});
    Block block;
    while (!tokens_.current().is("}")) {
      if (tokens_.at_end() || tokens_.at_definition_after_unclosed()) {
        last_brace_ = {tokens_.current().span.begin, tokens_.current().span.begin};
        scope_.inputs.error(opening, "this '{' is never closed");
        scope_.unit.lacks_definitions = true;
        return block;
      }
      try {
        parse_statement(block);
      } catch (const SyntaxError&) {
        if (!tokens_.at_definition_after_unclosed()) {
          tokens_.skip_statement();
        }
      }
    }
    last_brace_ = tokens_.take().span;
    return block;
  }

  Block parse_loop_body() {
    if (!tokens_.current().is("{")) {
      tokens_.fail_expecting("'{'");
    }
    ++loop_depth_;
    Block body = parse_block();
    --loop_depth_;
    return body;
  }

  void parse_statement(Block& block) {
    const Span start = tokens_.current().span;
    if (tokens_.accept("if")) {
      parse_if(block, start);
    } else if (tokens_.accept("while")) {
      parse_while(block, start);
    } else if (tokens_.accept("for")) {
      parse_for(block, start);
    } else if (tokens_.accept("repeat")) {
      parse_repeat(block, start);
    } else if (tokens_.accept("var")) {
      parse_locals();
    } else if (!tokens_.accept(";")) {
      block.push_back(parse_simple_statement());
      tokens_.expect_semicolon();
    }
  }

  void parse_locals() {
    do {
      add_local(parse_declaration(tokens_, scope_.inputs), false);
    } while (tokens_.accept(","));
    if (tokens_.current().is("=")) {
      tokens_.fail_expecting("';' (a variable gets its value in a statement of its own)");
    }
    tokens_.expect_semicolon();
  }

  Condition parse_condition() {
    const Span start = tokens_.current().span;
    Expression test = parse_expression(scope_);
    if (tokens_.current().is("=")) {
      tokens_.fail_expecting("'==' to compare");
    }
    return {std::move(test), tokens_.span_from(start)};
  }

  bool at_else() const {
    return tokens_.current().is("else") &&
           (tokens_.following().is("{") || tokens_.following().is("if"));
  }

  // "if" expression block { "else" "if" expression block } [ "else" block ]
  void parse_if(Block& block, Span start) {
    Statement statement{Kind::choose, start};
    while (true) {
      statement.conditions.push_back(parse_condition());
      statement.blocks.push_back(parse_block());
      if (!at_else()) {
        break;
      }
      tokens_.take();
      if (!tokens_.accept("if")) {
        statement.blocks.push_back(parse_block());
        break;
      }
    }
    block.push_back(std::move(statement));
  }

  // "while" expression block
  void parse_while(Block& block, Span start) {
    Statement statement{Kind::loop, start};
    statement.conditions.push_back(parse_condition());
    statement.blocks.push_back(parse_loop_body());
    statement.blocks.emplace_back();
    block.push_back(std::move(statement));
  }

  // "for" "(" [action] ";" [expression] ";" [action] ")" block
  void parse_for(Block& block, Span start) {
    Statement statement{Kind::loop, start};
    Block step;
    try {
      tokens_.expect("(");
      if (!tokens_.current().is(";")) {
        block.push_back(parse_action());
      }
      tokens_.expect(";");
      if (!tokens_.current().is(";")) {
        statement.conditions.push_back(parse_condition());
      }
      tokens_.expect(";");
      if (!tokens_.current().is(")")) {
        step.push_back(parse_action());
      }
      tokens_.expect(")");
    } catch (const SyntaxError&) {
      // These semicolons end no statement, so the place to resume is the body.
      while (!tokens_.at_end() && !tokens_.current().is("{") && !tokens_.current().is("}")) {
        tokens_.take();
      }
      if (!tokens_.current().is("{")) {
        return;
      }
    }
    statement.blocks.push_back(parse_loop_body());
    statement.blocks.push_back(std::move(step));
    block.push_back(std::move(statement));
  }

  // "repeat" block "until" expression ";"
  void parse_repeat(Block& block, Span start) {
    Statement statement{Kind::repeat, start};
    statement.blocks.push_back(parse_loop_body());
    tokens_.expect("until");
    statement.conditions.push_back(parse_condition());
    tokens_.expect_semicolon();
    block.push_back(std::move(statement));
  }

  // "return" [expression] | "label" NAME | "goto" NAME | "break" | "continue" | action
  Statement parse_simple_statement() {
    const Token first = tokens_.current();
    Statement statement;
    if (tokens_.accept("return")) {
      statement.kind = Kind::leave;
      if (!tokens_.current().is(";") && !tokens_.current().is("}")) {
        statement.values.push_back(parse_expression(scope_));
      }
    } else if (tokens_.accept("label")) {
      statement = {.kind = Kind::label, .label = define_label()};
    } else if (tokens_.accept("goto")) {
      jumps_.push_back(tokens_.expect(Token::Kind::name, "a label's name"));
      statement = {.kind = Kind::jump, .label = std::string(jumps_.back().spelling)};
    } else if ((first.is("break") || first.is("continue")) && tokens_.following().is(";")) {
      tokens_.take();
      statement.kind = first.is("break") ? Kind::end_loop : Kind::next_round;
      if (loop_depth_ == 0) {
        scope_.inputs.error(first.span, fmt::format("'{}' is not inside a loop", first.spelling));
      }
    } else if (at_else()) {
      scope_.inputs.error(first.span, "this 'else' follows no 'if'");
      throw SyntaxError();
    } else {
      return parse_action();
    }
    statement.span = tokens_.span_from(first.span);
    return statement;
  }

  std::string define_label() {
    const Token name = tokens_.expect(Token::Kind::name, "a label's name");
    if (const auto [earlier, is_new] = labels_.emplace(name.spelling, name.span); !is_new) {
      scope_.inputs.error(name.span, fmt::format("the label '{}' is defined twice", name.spelling),
                          {{"first defined here", earlier->second}});
    }
    return std::string(name.spelling);
  }

  // action := call | place "=" expression
  Statement parse_action() {
    const Span start = tokens_.current().span;
    const bool is_name = tokens_.current().kind == Token::Kind::name;
    if (!is_name && !tokens_.current().is("*") && !tokens_.current().is("[")) {
      tokens_.fail_expecting("a statement");
    }
    Statement statement;
    if (is_name && tokens_.following().is("(")) {
      statement.values.push_back(parse_call(scope_));
    } else {
      if (is_name && !tokens_.following().is("=")) {
        tokens_.take();
        tokens_.fail_expecting(tokens_.current().is("[") ? "'=' (an element is [ array -> index ])"
                                                         : "'=' or '('");
      }
      statement.kind = Kind::assign;
      statement.values.push_back(parse_target(scope_));
      tokens_.expect("=");
      statement.values.push_back(parse_expression(scope_));
    }
    statement.span = tokens_.span_from(start);
    return statement;
  }

  FunctionScope& scope_;
  TokenReader& tokens_;
  std::map<std::string_view, Span> labels_;
  std::vector<Token> jumps_;
  Span last_brace_;
  int loop_depth_ = 0;
  int words_ = 0;
};

}  // namespace

// declaration := NAME [ "[" NUMBER "]" ]
Declaration parse_declaration(TokenReader& tokens, const Inputs& inputs) {
  Declaration declaration{tokens.expect(Token::Kind::name, "a variable's name")};
  if (tokens.accept("[")) {
    const Token size = tokens.expect(Token::Kind::number, "the number of words");
    if (size.number < 0 || size.number > most_words) {
      inputs.error(size.span, fmt::format("an array may have at most {} words", most_words));
    } else {
      declaration.words = size.number;
    }
    tokens.expect("]");
  }
  return declaration;
}

void parse_function(FunctionScope& scope) {
  FunctionParser(scope).parse();
}

}  // namespace byteyard::bsimple
