#pragma once

#include <array>

#include "emu/cpc/board.h"

namespace byteyard::emu::cpc::firmware {

// The two colours of each pen and of the border, and the flashing between them. They reach the
// Gate Array only at a frame flyback.
class Inks {
 public:
  struct Pair {
    Byte first = 0;
    Byte second = 0;
  };

  Inks();

  Pair get(int pen) const { return colours_[pen]; }
  void set(int pen, Pair colours);
  // Takes the colours that the Gate Array has as its own.
  void adopt(const Board& board);
  void mark_changed() { changed_ = true; }

  void flyback(Board& board);
  void show_changes(Board& board);

  Pair periods{10, 10};  // In frames, with 0 for 256.

 private:
  std::array<Pair, GateArray::border_pen + 1> colours_{};
  Byte frames_left_ = periods.first;
  bool shows_second_ = false;
  bool changed_ = true;
};

void set_hardware_colour(Board& board, int pen, Byte colour);

}  // namespace byteyard::emu::cpc::firmware
