#pragma once

#include <cstdint>
#include <tuple>
#include <vector>

#include "emu/machine.h"

namespace byteyard {

// A point in a run, by the machine's counters. Every step moves at least one of these on.
struct Moment {
  std::uint64_t instructions = 0;
  std::uint64_t cycles = 0;
  std::uint64_t frames = 0;
  std::uint64_t side_steps = 0;  // Of other processors, since the main one's last.

  bool operator==(const Moment&) const = default;
};

inline bool is_before(const Moment& first, const Moment& second) {
  return std::tie(first.frames, first.cycles, first.instructions, first.side_steps) <
         std::tie(second.frames, second.cycles, second.instructions, second.side_steps);
}

// Input reaches a machine between the steps of its main processor, each of which takes time.
inline Moment just_after(const Moment& moment) {
  return {moment.instructions, moment.cycles + 1, moment.frames};
}

inline Moment first_chance(const Moment& moment) {
  return moment.side_steps == 0 ? moment : just_after(moment);
}

struct TimedInput {
  // What came between two frames has only their count, and so fits any build of the program.
  Moment moment;
  emu::Input input;
};

// All that it takes to bring a fresh run to one moment.
struct Recording {
  std::vector<TimedInput> inputs;
  Moment end;
};

}  // namespace byteyard
