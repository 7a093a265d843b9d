#pragma once

#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "core/lang/asb/number.h"
#include "core/source/flat_map.h"
#include "core/source/source_set.h"
#include "emu/asb/bytecode.h"

// What the sources define and call. Every name is in lower case.
namespace byteyard::asb {

using emu::asb::Function;

struct LengthRange {
  int least = 1;
  int most = longest_value;
};

struct VariableId {
  bool is_register = false;
  int index = 0;  // Among the model's registers, or the variables of the body.
};

// A register, a parameter or a local variable.
struct Variable {
  enum class Kind { reference, immediate, label, string };

  std::string name;
  Kind kind = Kind::reference;
  LengthRange length;
  std::vector<std::string> groups;
  Span span;
  std::optional<VariableId> length_from;  // A local whose length is another variable's value.

  // Found once every call is resolved.
  int write_count = 0;
  bool may_be_skipped = false;
  bool may_be_reached_again = false;
};

struct Definition;

struct Register {
  Variable variable;
  int original = 0;  // Its own index, unless it is an alias.
  Definition* getter = nullptr;
  Definition* setter = nullptr;
  bool is_store = false;  // The storage of a virtual register.
};

struct BitPosition {
  int value = 0;
  std::optional<VariableId> variable;
};

struct BitRange {
  BitPosition first;
  std::optional<BitPosition> second;
};

// One word may be a number or a variable, and a label too, until its call is resolved.
struct Argument {
  std::string text;  // The word, or a string's contents.
  Span span;
  bool is_string = false;
  bool follows_at_sign = false;
  std::optional<Number> number;
  std::optional<VariableId> variable;
  std::optional<BitRange> range;
  int label = 0;  // The index of the command or statement that it names.
};

// In a shape, which is a call's command symbols, this stands for each argument.
inline constexpr char argument_mark = '_';

struct Call {
  std::string name;
  std::string shape;
  std::vector<Argument> arguments;
  Origin origin;
  const Definition* callee = nullptr;
};

struct Statement {
  Call call;
  std::optional<int> declares;  // The index of a local variable, if this is no call.
  emu::Address address = 0;     // Counted from the first statement of the first body.
};

enum class Builtin {
  none,
  move,
  move_if,
  calculate,
  length,
  normalize,
  get_counter,
  set_counter,
  get_counter_length,
  get_word_length,
  get_address_length,
  jump,
  jump_if,
  leave,
  halt,
  print,
  print_line,
  check,
  wait_frame,
  input,
};

enum class Comparison { equal, unequal, less, at_most, greater, at_least };

struct Label {
  int index = 0;
  Span span;
};
using Labels = FlatMap<std::string, Label>;

// A command, a function, a getter or a setter.
struct Definition {
  std::string name;
  std::string shape;
  Span span;
  int parameter_count = 0;
  std::vector<Variable> variables;  // Its parameters, then its locals.
  std::vector<Statement> statements;
  Labels labels;

  Builtin builtin = Builtin::none;
  Function function = Function::move;
  Comparison comparison = Comparison::equal;
  bool is_for_programs = false;
  // An addition to the original language, which gives way to a source's own use of its name.
  bool gives_way = false;
};

struct Model {
  std::vector<Register> registers;
  std::deque<Definition> definitions;  // The source's own.
  std::vector<Call> program;
  Labels labels;
  emu::Address statement_count = 0;
  std::size_t part_count = 0;

  int counter_length = emu::asb::word_bits;
  emu::asb::MemoryShape memory;
  std::optional<emu::asb::Screen> screen;
  Origin screen_origin;
  std::string screen_picture;  // The path of a PNG, or empty.

  // `body` is null in the program.
  const Variable& variable(VariableId id, const Definition* body) const {
    return id.is_register ? registers[id.index].variable : body->variables[id.index];
  }
};

}  // namespace byteyard::asb
