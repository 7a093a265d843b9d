#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "core/source/source_set.h"

namespace byteyard {

// A name that a source can use, for an editor and for "did you mean".
struct Declaration {
  enum class Kind { symbol, variable, macro, function, instruction };

  std::string name;  // With its scopes in front, each followed by `.` or `@`.
  Kind kind = Kind::symbol;
  Span definition;  // The name, or the statement that holds it. Empty for one that is built in.
  std::optional<std::int64_t> value;
  std::string detail;
  Span scope;  // Where it can be seen. Empty for everywhere.
};

}  // namespace byteyard
