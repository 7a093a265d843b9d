#pragma once

#include <deque>
#include <set>
#include <string>
#include <vector>

#include "emu/asb/memory.h"
#include "emu/machine.h"

namespace byteyard::emu::asb {

// A cycle is one instruction of bytecode. Long values and printing take more.
inline constexpr std::uint64_t cycles_per_frame = 500'000;

struct Caller {
  std::uint32_t instruction = 0;
  std::uint32_t frame_end = 0;
};

struct State {
  std::vector<Word> cells;  // Constants and registers, then a frame for each running routine.
  std::uint32_t frame_end = 0;
  std::vector<Caller> callers;
  std::uint32_t instruction = 0;
  Word counter = 0;  // The program's running command.
  Word next_counter = 1;
  Memory memory;

  bool is_within_line = false;
  std::deque<char32_t> typed;
  std::set<std::string> held_keys;
  std::set<std::string> struck_keys;  // Pressed in this frame, even if let go again.

  Activity activity = Activity::ended;
  std::string fault_message;
  Counters counters;
  UseMarks begun_commands;

  Word* at(Cell cell) { return cells.data() + (cell < 0 ? frame_end + cell : cell); }
};

}  // namespace byteyard::emu::asb
