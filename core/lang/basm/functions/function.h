#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "core/lang/basm/messages.h"
#include "core/lang/basm/values/value.h"
#include "core/source/source_set.h"

namespace byteyard::basm {

struct Assembly;

// The arguments are known values, and as many as the function takes.
struct Call {
  Assembly& assembly;
  std::span<Value> arguments;
  Span span;

  Value& operator[](std::size_t index) const { return arguments[index]; }
  std::int32_t integer(std::size_t index) const { return arguments[index].to_integer(); }
  double real(std::size_t index) const { return arguments[index].to_real(); }
};

enum class Takes {
  values,
  list_to_change,  // It gives back its first argument, changed.
  instruction,     // `opcode(inc a)`. It gets the instruction's bytes.
};

// A built-in function. A new one is a row in the file of its topic.
struct Function {
  std::string_view names;  // In lower case, with blanks between.
  int fewest;
  int most;
  Value (*call)(const Call&);
  Takes takes = Takes::values;
};

const Function* find_function(std::string_view lower);
std::vector<std::string_view> function_names();

std::span<const Function> list_functions();
std::span<const Function> machine_functions();
std::span<const Function> mathematical_functions();
std::span<const Function> matrix_functions();
std::span<const Function> string_functions();

// Of a list, a matrix or a string.
Value item_of(const Value& sequence, const Value& index);
// These throw a Failure that names `what` ("index", "row") if the number is out of range.
std::size_t checked_index(const Value& index, std::size_t length, std::string_view what);
std::size_t checked_length(const Value& length);

}  // namespace byteyard::basm
