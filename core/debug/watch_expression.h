#pragma once

#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string_view>

#include "core/workbench/build.h"

namespace byteyard {

// Says what is wrong with an expression, for the user.
class ExpressionError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

using WatchExpression = std::function<std::int64_t(const emu::Processor&)>;

// What the debugger evaluates, the same in every language:
//   either     := both { "||" both }
//   both       := comparison { "&&" comparison }
//   comparison := sum [ ("==" | "!=" | "<" | "<=" | ">" | ">=") sum ]
//   sum        := value { ("+" | "-" | "&") value }
//   value      := number | ["&"] variable | register | symbol | ("-" | "*") value
//               | "[" either "]" | "(" either ")"
// Throws an ExpressionError, as does the result where a variable is out of scope.
WatchExpression compile_expression(std::string_view text, const Executable& executable,
                                   const emu::Processor& processor);
// The same, but false where a variable is out of scope.
WatchExpression compile_condition(std::string_view text, const Executable& executable,
                                  const emu::Processor& processor);

}  // namespace byteyard
