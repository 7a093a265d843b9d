#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "emu/agon/types.h"

// How a note's volume and pitch change. Each is a function of the time since the note began.
namespace byteyard::emu::agon {

using Milliseconds = std::int64_t;

struct VolumeEnvelope {
  static constexpr int full = 127;

  struct Ramp {
    int level = 0;  // Reached at its end. `full` is the note's own volume.
    Milliseconds time = 0;
  };

  std::vector<Ramp> attack;
  std::vector<Ramp> sustain;
  std::vector<Ramp> release;

  Milliseconds attack_time() const;
  Milliseconds release_time() const;
  // Nothing once the release is over. A note without a duration is held.
  std::optional<int> level(Milliseconds now, std::optional<Milliseconds> duration) const;
};

struct FrequencyEnvelope {
  struct Phase {
    int change = 0;
    int steps = 0;
  };

  bool repeats = false;
  bool is_cumulative = false;
  bool is_restricted = false;
  Milliseconds step_time = 0;
  std::vector<Phase> phases;

  int frequency(int base, Milliseconds now) const;
};

}  // namespace byteyard::emu::agon
