#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "core/isa/z80.h"
#include "core/lang/basm/dialect.h"
#include "core/lang/basm/limits.h"
#include "core/lang/basm/syntax/names.h"
#include "core/lang/basm/syntax/text.h"
#include "core/lang/basm/values/operators.h"
#include "core/source/diagnostics.h"
#include "core/source/flat_map.h"

// Source is parsed once into these. Every pass, loop turn and macro call then runs the same tree.
namespace byteyard::basm {

struct MacroDefinition;
struct Statement;
using Block = std::vector<Statement>;

struct Expression {
  enum class Kind : std::uint8_t {
    literal,         // `value`
    symbol,          // `name`
    pasted_symbol,   // `table{n}`: the text of `items`, joined, is the name.
    bound,           // `{i}`: `name` is a loop's counter or a function's parameter.
    next_anonymous,  // `_+`
    last_anonymous,  // `_-`
    is_defined,      // Whether the symbol `left` is defined above.
    is_used,         // Whether anything reads the symbol `left`.
    paging,          // `{page}left`: `name` says which fact about that label's bank.
    code_address,    // `$`
    section_start,   // `$$`, as documented.
    output_address,  // `$$`, as the original has it.
    unary,           // `operation` on `left`
    binary,          // `left` `operation` `right`
    ternary,         // `items`
    list,            // `items`
    index,           // `left[right]`
    call,            // `name(items)`
    code,            // The bytes of `code`, an instruction as a function's argument.
    formatted,       // `{hex}left`: `name` is the format.
    either,          // The dialects differ: `left` is as documented, `right` as the original.
    compared,        // The top of a tree, `left`, that has an `either` in it.
  };

  Kind kind = Kind::literal;
  Operator operation = Operator::add;
  Span span;
  Value value;
  const Name* name = nullptr;
  const Expression* left = nullptr;
  const Expression* right = nullptr;
  std::vector<const Expression*> items;
  const Block* code = nullptr;

  bool is_name() const { return kind == Kind::symbol || kind == Kind::pasted_symbol; }
};

// Reported when it is reached, so it comes with its chain of macro calls.
struct Mistake {
  Message message;
  Span span;
  bool is_warning = false;
};

struct Instruction {
  const isa::z80::Form* form = nullptr;
  const Expression* value = nullptr;
  const Expression* displacement = nullptr;
};

struct Label {
  const Expression* name = nullptr;
};

// A directive. The branches of an IF or a SWITCH are commands in its body.
struct Command {
  const Directive* directive = nullptr;
  const Expression* target = nullptr;  // The name that it defines, or its counter.
  std::vector<const Expression*> arguments;
  const Block* body = nullptr;
  MacroDefinition* macro = nullptr;
  Span span;  // Of its opening line.
};

struct MacroDefinition {
  struct Parameter {
    std::string name;
    bool is_raw = false;  // `r#name`: a string argument loses its quotes.
  };

  struct Field {
    const Expression* name;
    const Name* type;
    Excerpt type_text;
    Excerpt fallback;  // The text of its default value.
  };

  const Name* name = nullptr;
  Span name_span;
  std::vector<Parameter> parameters;
  bool is_variadic = false;
  Excerpt body;
  std::optional<std::vector<Field>> fields;  // A STRUCT has these, and no parameters or body.

  // It is parsed once for each list of arguments.
  mutable FlatMap<std::string, const Block*> expansions;
};

// A word that is no keyword, and the rest of its statement. It is a call if the word names a macro
// by the time it is reached, and otherwise a label before an instruction or a call.
struct Word {
  const Expression* name = nullptr;
  Excerpt rest;
  bool is_label = false;  // It had a colon.

  // Whichever it proves to be is parsed once.
  mutable const MacroDefinition* macro = nullptr;
  mutable const Block* parsed = nullptr;
};

struct Statement {
  template <typename Content>
  Statement(Span place, Content made) : span(place), content(std::move(made)) {}

  Span span;
  std::variant<Instruction, Label, Command, Word, Mistake> content;
};

// Owns all that one build parses. Nothing in it moves.
struct Forest {
  Dialect dialect;
  Budget& budget;
  Names names;
  std::deque<Text> texts;
  std::deque<Expression> expressions;
  std::deque<Block> blocks;
  std::deque<MacroDefinition> macros;

  Expression& add(Expression::Kind kind, Span span) {
    budget.spend(steps_per_node);
    Expression& expression = expressions.emplace_back();
    expression.kind = kind;
    expression.span = span;
    return expression;
  }

  const Expression* literal(Value value, Span span) {
    Expression& expression = add(Expression::Kind::literal, span);
    expression.value = std::move(value);
    return &expression;
  }

  const Expression* wrap(Expression::Kind kind, const Expression* operand,
                         Operator operation = Operator::add) {
    Expression& expression = add(kind, operand->span);
    expression.operation = operation;
    expression.left = operand;
    return &expression;
  }

  const Expression* binary(Operator operation, const Expression* left, const Expression* right) {
    Expression& expression = add(Expression::Kind::binary, {left->span.begin, right->span.end});
    expression.operation = operation;
    expression.left = left;
    expression.right = right;
    return &expression;
  }
};

}  // namespace byteyard::basm
