#pragma once

#include <optional>
#include <string>

#include "emu/cpc/board.h"

namespace byteyard::emu::cpc::firmware {

// One call of the firmware. Its work is done at once, and the time that the real firmware would
// need is added up here, to pass afterwards. Times are measured on a 6128, less its interrupts.
struct Job {
  enum class Ending {
    return_to_caller,
    return_at_flyback,
    try_again,  // Sleep, then run the same entry again.
    run_events,
  };

  Board& board;
  Microseconds duration = 0;
  Ending ending = Ending::return_to_caller;
  std::optional<std::string> refusal;  // Why the call cannot be done.
};

}  // namespace byteyard::emu::cpc::firmware
