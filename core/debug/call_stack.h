#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/workbench/build.h"

// A compiled program's functions and variables, as they stand in a machine.
namespace byteyard {

struct VariableState {
  std::string name;
  bool is_argument = false;
  int words = 1;
  std::vector<std::int64_t> values;      // Of an array, only the first 256.
  std::optional<std::uint32_t> address;  // Nothing while it is in a register.
};

struct StackFrame {
  std::string name;
  std::optional<Location> location;
  std::vector<VariableState> variables;
};

// The innermost first.
std::vector<StackFrame> walk_stack(const Executable& executable, const emu::Processor& processor,
                                   std::size_t most_frames = 64);
std::vector<VariableState> read_globals(const Executable& executable,
                                        const emu::Processor& processor);

std::int64_t read_word(const Executable& executable, const emu::Processor& processor,
                       std::uint32_t address);

// Whether any function, or the program, has a variable of this name.
bool has_variable(const Executable& executable, std::string_view name);
// The innermost function's own, or else a global.
std::optional<VariableState> read_variable(const Executable& executable,
                                           const emu::Processor& processor, std::string_view name);

}  // namespace byteyard
