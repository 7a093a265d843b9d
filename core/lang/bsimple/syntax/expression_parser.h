#pragma once

#include <string_view>

#include "core/lang/bsimple/syntax/token_reader.h"
#include "core/lang/bsimple/syntax/tree.h"
#include "core/lang/budget.h"
#include "core/source/flat_map.h"

namespace byteyard::bsimple {

// What the parsers of one function share.
struct FunctionScope {
  const Inputs& inputs;
  TokenReader& tokens;
  Unit& unit;
  Function& function;
  Budget& budget;
  WordMap<int> visible_locals;
};

Expression parse_expression(FunctionScope& scope);
Expression parse_call(FunctionScope& scope);
// The address of what an assignment stores to.
Expression parse_target(FunctionScope& scope);

}  // namespace byteyard::bsimple
