#pragma once

#include "emu/agon/mos/mos.h"

namespace byteyard::emu::agon {

// The Agon's whole state, and the passing of time in it.
class Computer {
 public:
  void boot(const Image& image) { mos.boot(hardware, image); }

  // One instruction, one interrupt, or a wait up to the next thing that happens.
  void step();
  // Leaves the state that as many steps would.
  void run_frame();
  void input(const Input& event);

  bool waits_for_key() const;
  std::uint64_t frames() const { return frames_; }

  Hardware hardware;
  Mos mos;

 private:
  Cycles frame_end() const { return (frames_ + 1) * cycles_per_frame; }
  Cycles next_event() const;
  void advance(Cycles deadline);
  void vertical_blank();
  void skip_idle_loop(int most_steps);

  std::uint64_t frames_ = 0;
  bool spins_on_keys_ = false;
};

}  // namespace byteyard::emu::agon
