#pragma once

#include <cstdint>
#include <vector>

#include "core/testing/expectations.h"
#include "emu/machine.h"

namespace byteyard::testing {

// Input that a test gives once `frame` frames have passed.
struct Cue {
  std::uint64_t frame = 0;
  std::vector<emu::Input> events;
  Expectation source;
};

// In order of time. Throws a BadExpectation.
std::vector<Cue> read_script(const Expectations& expectations, const emu::MachineInfo& machine);

}  // namespace byteyard::testing
