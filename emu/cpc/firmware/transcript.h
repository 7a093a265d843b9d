#pragma once

#include <string>
#include <utility>

#include "emu/cpc/firmware/screen.h"

namespace byteyard::emu::cpc::firmware {

// What has been printed, as lines for a terminal. Text that the window wraps stays on one line;
// text that the program puts anywhere but further along the row starts another.
class Transcript {
 public:
  // `cursor` is where the program left the cursor, before any wrapping or scrolling.
  void print(Byte code, Cell cursor, Cell cursor_after);
  void line_feed();
  // The cursor has moved in a way that does not end the line.
  void follow(Cell from, Cell to) { next_ = next_ == from ? to : next_; }

  std::string take() { return std::exchange(text_, {}); }

 private:
  std::string text_;
  Cell next_;
  bool is_line_open_ = false;
};

}  // namespace byteyard::emu::cpc::firmware
