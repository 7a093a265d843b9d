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

using WatchExpression = std::function<std::int64_t(const emu::Machine&)>;

// What the debugger evaluates, the same in every language:
//   either     := both { "||" both }
//   both       := comparison { "&&" comparison }
//   comparison := sum [ ("==" | "!=" | "<" | "<=" | ">" | ">=") sum ]
//   sum        := value { ("+" | "-" | "&") value }
//   value      := number | ["&"] variable | register | symbol | "-" value
//               | "[" either "]" | "(" either ")"
// Throws an ExpressionError.
WatchExpression compile_expression(std::string_view text, const Executable& executable,
                                   const emu::Machine& machine);

}  // namespace byteyard
