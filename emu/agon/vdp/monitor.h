#pragma once

#include <array>
#include <vector>

#include "emu/agon/vdp/vdp.h"
#include "emu/machine.h"

namespace byteyard::emu::agon {

// Turns the VDP's state into pixels. It is no part of the machine's state: it only remembers the
// last picture, so as to convert no more than the rows that have changed.
class Monitor {
 public:
  Picture show(const Vdp& vdp, std::uint64_t frame);

 private:
  void show_dots(const Screen& screen);
  void show_sprite(const Display& display, const Sprites::Placement& sprite);
  void show_cursor(const Display& display);

  int width_ = 0;
  std::array<Pixel, 64> colours_{};
  Bytes dots_;
  std::vector<bool> is_row_stale_;
  std::vector<Pixel> pixels_;
};

}  // namespace byteyard::emu::agon
