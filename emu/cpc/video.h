#pragma once

#include <span>

#include "emu/cpc/crtc.h"
#include "emu/cpc/gate_array.h"
#include "emu/cpc/monitor.h"
#include "emu/image.h"

namespace byteyard::emu::cpc {

// The CRTC, the Gate Array and the monitor, wired together. They move in runs of characters
// within which no signal changes: five to an ordinary scanline.
class Video {
 public:
  // What comes next, unless a register is written first.
  struct Run {
    int characters = 0;
    Address first_byte = 0;
    Address byte_count = 0;  // How much RAM it displays.
  };

  Crtc crtc;
  GateArray gate_array;
  Monitor monitor;

  Run next_run() const;
  // Plays a run, or only its first `characters`.
  void play(const Run& run, int characters, std::span<const Byte> ram);
  void play_frame(std::span<const Byte> ram);
  void play_to_top_of_picture(std::span<const Byte> ram);

 private:
  void draw(const Run& run, int characters, std::span<const Byte> ram);
  void notice_vsync();

  bool had_vsync_ = false;
};

}  // namespace byteyard::emu::cpc
