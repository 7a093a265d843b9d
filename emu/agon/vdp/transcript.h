#pragma once

#include <string>
#include <utility>

#include "emu/agon/characters.h"
#include "emu/agon/types.h"

namespace byteyard::emu::agon {

// What has been printed, as lines of UTF-8. Where the screen wraps, a line runs on.
class Transcript {
 public:
  void add(Byte code) {
    if (is_line_open_ && has_moved_) {
      end_line();
    }
    if (has_room()) {
      append_utf8(text_, code);
    }
    is_line_open_ = true;
    has_moved_ = false;
  }

  void end_line() {
    if (has_room()) {
      text_ += '\n';
    }
    is_line_open_ = false;
  }

  // What comes next is on another row.
  void leave_row() { has_moved_ = true; }

  // Takes back the last character, as a terminal would show it.
  void rub_out() {
    if (has_room()) {
      text_ += "\b \b";
    }
  }

  std::string take() { return std::exchange(text_, {}); }

 private:
  // Only a host that never takes the text meets this limit.
  bool has_room() const { return text_.size() < std::size_t{16} << 20; }

  std::string text_;
  bool is_line_open_ = false;
  bool has_moved_ = false;
};

}  // namespace byteyard::emu::agon
