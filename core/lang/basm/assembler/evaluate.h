#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/lang/basm/assembler/assembly.h"

// A mistake in an expression is reported here, and its value is then unknown. So a statement keeps
// its size, and the labels after it their addresses, whatever is wrong with it.
namespace byteyard::basm {

Value evaluate(Assembly& assembly, const Expression& expression);
std::vector<Value> evaluate_each(Assembly& assembly,
                                 std::span<const Expression* const> expressions);

// For `name = expression`. A list that only `name` holds is changed without a copy.
Value evaluate_assigned(Assembly& assembly, const Expression& expression, const Name& name);

// Nothing if the value is unknown.
std::optional<std::int32_t> evaluate_integer(Assembly& assembly, const Expression& expression);
std::optional<bool> evaluate_boolean(Assembly& assembly, const Expression& expression);
std::optional<std::string> evaluate_text(Assembly& assembly, const Expression& expression);

// 0 if it is unknown. Throws a Failure if it is no address.
std::int32_t evaluate_address(Assembly& assembly, const Expression& expression);
// One of a command's arguments, or `fallback` if it has too few.
Value argument_or(Assembly& assembly, const Command& command, std::size_t index,
                  const Value& fallback);

// The name that a symbol spells, with its `{...}` parts pasted in. Null if one of them is unknown.
const Name* evaluate_name(Assembly& assembly, const Expression& symbol);

}  // namespace byteyard::basm
