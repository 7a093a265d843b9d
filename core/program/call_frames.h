#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "emu/image.h"

namespace byteyard {

// Where compiled code keeps its variables, so that a debugger can walk the stack.
struct CallFrames {
  struct Variable {
    std::string name;
    // A global's address. A local's distance from the place of its routine's return address.
    std::int64_t offset = 0;
    int words = 1;
    bool is_argument = false;
  };

  struct Routine {
    std::string name;
    std::vector<Variable> variables;
  };

  struct Resident {
    int variable = 0;
    std::string register_name;
  };

  // How things stand before one instruction.
  struct Point {
    emu::Address address = 0;
    std::uint32_t size = 0;
    int routine = 0;
    int depth = 0;  // From the top of the stack to the return address, in bytes.
    bool is_call = false;
    std::vector<Resident> residents;  // The variables that are in registers.
  };

  int word_size = 0;
  std::string stack_register;
  std::vector<Variable> globals;
  std::vector<Routine> routines;
  std::vector<Point> points;  // By rising address.
};

}  // namespace byteyard
