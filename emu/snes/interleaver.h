#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "emu/machine.h"
#include "emu/snes/console.h"

namespace byteyard::emu::snes {

// Shows a debugger the two processors by turns. The SPC700 really runs in bursts within a step of
// the 65816, where nothing can stop. So that step is made but kept from view, while a copy of the
// sound module goes through the same stretch an instruction at a time. The console itself runs as
// it always does.
class Interleaver {
 public:
  // What the 65816 showed before the hidden step.
  struct Before {
    wdc65816::Registers cpu;
    Counters counters;
  };

  // True if the SPC700 has moved, and false if the 65816 has.
  bool step(Console& console, AccessLog* log);
  // The console is about to move or change by other means. A hidden step comes into view.
  void leave(AccessLog* log = nullptr);

  // Nothing unless a step is hidden.
  const std::optional<Before>& before() const { return before_; }
  const Apu& apu(const Console& console) const { return before_ ? *copy_ : console.state().apu; }

 private:
  void make_hidden_step(Console& console, bool logs_accesses);
  void deliver_port_writes();
  void reveal(AccessLog* log);

  std::optional<Before> before_;
  std::unique_ptr<Apu> copy_;  // Null while it does not follow the console's.
  std::vector<PortWrite> port_writes_;
  std::size_t next_write_ = 0;
  AccessLog accesses_;
  SoundBuffer unheard_;
};

}  // namespace byteyard::emu::snes
