#pragma once

#include "emu/snes/types.h"

namespace byteyard::emu::snes {

// Where the NTSC beam is. Places along a line are in master clocks from its start.
struct Beam {
  static constexpr int clocks_per_dot = 4;
  static constexpr int clocks_per_line = 1364;
  static constexpr int lines_per_frame = 262;
  static constexpr int hblank_start = 1096;
  static constexpr int hblank_end = 4;

  Clock line_start = 0;
  int line = 0;
  bool odd_field = false;
  bool interlaced = false;  // As the frame began.
  bool in_vblank = false;

  // One line in every other frame drops a dot, to keep in step with the colour carrier.
  int line_length() const {
    const bool is_short = line == 240 && odd_field && !interlaced;
    return is_short ? clocks_per_line - clocks_per_dot : clocks_per_line;
  }

  int place(Clock now) const { return static_cast<int>(now - line_start); }
  bool in_hblank(Clock now) const { return place(now) >= hblank_start || place(now) < hblank_end; }

  // Dots 323 and 327 last six clocks.
  int dot(Clock now) const {
    const int clocks = place(now);
    return (clocks - (clocks > 1292 ? 2 : 0) - (clocks > 1310 ? 2 : 0)) / clocks_per_dot;
  }

  void next_line() {
    line_start += line_length();
    if (++line >= lines_per_frame + (interlaced && !odd_field ? 1 : 0)) {
      line = 0;
      odd_field = !odd_field;
    }
  }
};

}  // namespace byteyard::emu::snes
