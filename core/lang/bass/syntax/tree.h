#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "core/lang/bass/dialect.h"
#include "core/lang/bass/limits.h"
#include "core/lang/bass/syntax/arena.h"
#include "core/lang/bass/syntax/names.h"

// Parsed statements and expressions. All of it lives in an Arena.
namespace byteyard::bass {

struct Row;

enum class Operation : std::uint8_t {
  number,
  character,
  path,             // A quoted file name, interned as `name`.
  anonymous_label,  // `value` is -2, -1, 1 or 2.
  name,
  element,
  call,  // `value` is a Function.
  assign,
  choose,
  negate,
  complement,
  logical_not,
  logical_and,
  logical_or,
  multiply,
  divide,
  remainder,
  add,
  subtract,
  shift_left,
  shift_right,
  bitwise_and,
  bitwise_xor,
  bitwise_or,
  less,
  less_or_equal,
  greater,
  greater_or_equal,
  equal,
  unequal,
};

enum class Function : std::uint8_t {
  none,
  pc,
  origin,
  base,
  putchar,
  assert_true,
  read,
  array_size,
  array_sort,
  file_exists,
  file_size,
};

struct Expression {
  Operation operation = Operation::number;
  NameId name = no_name;
  std::int64_t value = 0;
  const Expression* first = nullptr;  // Its first operand.
  const Expression* next = nullptr;   // The next operand of its parent.
};

// Only its use tells whether an argument is text or a value, so it is parsed then.
struct Argument {
  std::string_view text;
  const Expression* expression = nullptr;
};

enum class ParameterType : std::uint8_t { define, string, evaluate, variable };

struct Parameter {
  NameId name = no_name;
  ParameterType type = ParameterType::define;
};

// A macro, a generator or a named expression.
struct Callable {
  std::span<Parameter> parameters;
  std::string_view text;  // The body, but for a macro.
  const Expression* expression = nullptr;
  bool has_scope = false;
  bool is_inline = false;
};

// The frame that a declaration goes into.
enum class Level : std::uint8_t { local, parent, global };

enum class Kind : std::uint8_t {
  other,  // A macro call, data, an instruction or an expression: only running it tells.
  nothing,
  label,
  backward_label,
  forward_label,
  scope,
  function,
  condition,
  loop,
  exit,
  constant,
  variable,
  array,
  define,
  evaluate,
  generator,
  expression,
  macro,
  architecture,
  instrument,
  endian,
  output,
  origin,
  base,
  skip,
  push,
  pull,
  insert,
  remove,
  copy,
  fill,
  map,
  tracker,
  float32,
  float64,
  print,
  notice,
  warning,
  error,
};

// What a statement of no fixed kind came to under one table.
struct Resolution {
  std::uint32_t table_version = 0;
  const Row* row = nullptr;              // Null for an expression, which is then the one operand.
  const Expression* operands = nullptr;  // The first, which leads to the others.

  const Expression& operand(int number) const {
    const Expression* found = operands;
    for (; number > 0; --number) {
      found = found->next;
    }
    return *found;
  }
};

struct Statement {
  Kind kind = Kind::other;
  Level level = Level::local;
  bool has_odd_name = false;  // v14 only warns of these.
  NameId name = no_name;      // What it declares, or the macro that it may call.
  std::string_view text;
  std::span<Argument> arguments;
  std::span<Argument>* data = nullptr;  // Its values, once it has run as a data command.
  const Callable* callable = nullptr;
  Resolution resolution;
};

struct ParseContext {
  Arena& arena;
  Names& names;
  Budget& budget;
  Dialect dialect;
};

}  // namespace byteyard::bass
