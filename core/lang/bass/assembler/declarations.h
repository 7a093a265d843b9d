#pragma once

#include <cstdint>
#include <span>

#include "core/lang/bass/assembler/assembly.h"

namespace byteyard::bass {

// Runs a statement whose kind is from `constant` to `macro`.
void declare(Assembly& assembly, Statement& statement);

// In the current scope.
void set_constant(Assembly& assembly, NameId name, std::int64_t value, bool is_label = false);

// Declares a macro's or a generator's parameter in the innermost frame.
class Binder {
 public:
  // Works the argument out in the scope of the moment.
  Binder(Assembly& assembly, Parameter parameter, Argument& argument);
  void bind(Scopes& scopes);

 private:
  Parameter parameter_;
  std::int64_t value_ = 0;
  std::string text_;
};

}  // namespace byteyard::bass
