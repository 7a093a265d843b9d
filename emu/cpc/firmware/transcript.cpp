#include "emu/cpc/firmware/transcript.h"

#include "emu/cpc/character_set.h"

namespace byteyard::emu::cpc::firmware {

void Transcript::print(Byte code, Cell cursor, Cell cursor_after) {
  if (is_line_open_) {
    const int gap = cursor.column - next_.column;
    if (cursor.row == next_.row && gap >= 0 && gap < Screen::bytes_in_line) {
      text_.append(gap, ' ');
    } else {
      line_feed();
    }
  }
  text_ += character_text(code);
  next_ = cursor_after;
  is_line_open_ = true;
}

void Transcript::line_feed() {
  text_ += '\n';
  is_line_open_ = false;
}

}  // namespace byteyard::emu::cpc::firmware
