#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/source/source_set.h"

// A parsed program. Variables, `*` and indexes are all a `load` of an address, so that the later
// phases know one way to reach memory.
namespace byteyard::bsimple {

// A 24-bit value, sign-extended.
using Word = std::int32_t;
inline constexpr int word_size = 3;
inline constexpr Word lowest_word = -0x800000;

constexpr Word wrap(std::int64_t value) {
  return static_cast<Word>(((value - lowest_word) & 0xFFFFFF) + lowest_word);
}

enum class Operator {
  add,
  subtract,
  multiply,
  divide,
  remainder,
  bit_and,
  bit_or,
  bit_xor,
  equal,
  not_equal,
  less,
  less_or_equal,
  greater,
  greater_or_equal,
};

constexpr bool is_comparison(Operator operation) {
  return operation >= Operator::equal;
}

// The operator that gives the same result with the operands exchanged, if there is one.
std::optional<Operator> mirrored(Operator operation);

struct Expression {
  enum class Kind {
    number,
    global_address,  // Of the assembly symbol `symbol`, plus `number`.
    local_address,   // Of local number `local`, plus `number`.
    load,            // The word at `operands[0]`.
    call,            // Of `symbol`, with `operands` as its arguments.
    // `operands[0]`, then `operators[i]` with `operands[i + 1]`. A list keeps a long sum shallow.
    chain,
  };

  Kind kind = Kind::number;
  Word number = 0;
  int local = 0;
  std::string symbol;
  std::vector<Expression> operands;
  std::vector<Operator> operators;

  bool is_number() const { return kind == Kind::number; }
  bool is_address() const { return kind == Kind::global_address || kind == Kind::local_address; }
  bool has_call() const;
  // Which local it reads, if it is just that.
  std::optional<int> as_local() const;
};

Expression make_number(Word number);
Expression make_load(Expression address);
// Makes `left` into `left OPERATION right`.
void extend(Expression& left, Operator operation, Expression right);

struct Statement;
using Block = std::vector<Statement>;

struct Condition {
  Expression test;
  Span span;
};

struct Statement {
  enum class Kind {
    assign,  // `values` are the address, then the word to store.
    call,    // `values[0]`.
    leave,   // `return`, with or without a value.
    label,
    jump,
    choose,  // Runs `blocks[i]` for the first true `conditions[i]`. A further block is the `else`.
    loop,    // `blocks` are the body and the step. Without a condition it runs for ever.
    repeat,  // `blocks[0]` until `conditions[0]`.
    end_loop,
    next_round,
  };

  Kind kind = Kind::call;
  Span span;
  std::string label;
  std::vector<Expression> values;
  std::vector<Condition> conditions;
  std::vector<Block> blocks;
};

struct Local {
  std::string name;
  Span span;
  int words = 1;
  bool is_parameter = false;
  bool is_addressed = false;  // A pointer or a call may reach it, so it must stay in memory.
};

struct Function {
  std::string name;
  Span span;
  Span closing_brace;
  std::vector<Local> locals;  // The parameters come first.
  Block body;
};

struct Global {
  std::string name;
  Span span;
  int words = 0;
  std::string binary_path;  // For `incbin`.
};

struct Text {
  std::string symbol;
  Span span;
  std::string bytes;
};

struct Import {
  const SourceFile* file = nullptr;
  Span span;
};

// A use of a name that is no local.
struct Reference {
  std::string name;
  Span span;
  bool is_call = false;
};

struct Unit {
  std::vector<Import> imports;
  std::vector<Global> globals;
  std::vector<Function> functions;
  std::vector<Text> texts;
  std::vector<Reference> references;
  bool lacks_definitions = false;  // An error has lost some, so an unknown name is no news.
};

// What a BSimple name is called in assembly.
inline std::string symbol_of(const std::string& name) {
  return "_" + name;
}

}  // namespace byteyard::bsimple
