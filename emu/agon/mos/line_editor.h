#pragma once

#include <optional>
#include <string>
#include <vector>

#include "emu/agon/keymap.h"
#include "emu/agon/vdp/vdp.h"

namespace byteyard::emu::agon {

// mos_editline: typing, the cursor keys, Home, End, Delete, Backspace, and the history.
class LineEditor {
 public:
  void start(Vdp& vdp, const std::string& text, std::size_t longest, bool uses_history);
  // Gives Enter or Escape, if that key has ended the line.
  std::optional<Byte> press(Vdp& vdp, const Key& key);

  bool is_active() const { return is_active_; }
  const std::string& line() const { return line_; }

 private:
  void show(Vdp& vdp, const std::string& line, std::size_t cursor);
  void move_cursor(Vdp& vdp, std::size_t cursor);
  void recall(Vdp& vdp, std::size_t entry);
  void finish(Vdp& vdp, bool is_accepted);

  bool is_active_ = false;
  std::string line_;
  std::size_t cursor_ = 0;
  std::size_t longest_ = 0;
  bool uses_history_ = false;
  std::vector<std::string> history_;
  std::size_t recalled_ = 0;
};

}  // namespace byteyard::emu::agon
