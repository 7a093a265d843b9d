#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "emu/baslike/bytecode.h"
#include "emu/machine.h"

namespace byteyard::emu::baslike {

using Cells = std::array<std::int32_t, cell_count>;

struct Call {
  Address site = 0;
  Address return_address = 0;
  int caller_write_index = 0;
  int caller_read_index = 0;
  std::array<std::int32_t, most_arguments> arguments{};
};

// All that changes while a program runs.
struct State {
  Cells cells{};
  Cells saved_cells{};
  int write_index = 0;      // MDS
  int read_index = 0;       // MDX
  std::int32_t result = 0;  // RET
  std::vector<Call> calls;
  Address next = 0;

  Activity activity = Activity::ended;
  std::string fault_message;
  Counters counters;
  UseMarks used_slots;
};

}  // namespace byteyard::emu::baslike
