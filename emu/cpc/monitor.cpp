#include "emu/cpc/monitor.h"

#include <algorithm>
#include <utility>

#include "emu/cpc/colours.h"

namespace byteyard::emu::cpc {

Monitor::Stretch Monitor::stretch(int characters) {
  const int row = line_ - first_line;
  const int from = std::max(column_, first_column);
  const int to = std::min(column_ + characters, end_column);
  if (row < 0 || row >= height || from >= to) {
    return {};
  }
  const int start = row * width + (from - first_column) * dots_in_character;
  return {from - column_, std::span(dots_).subspan(start, (to - from) * dots_in_character)};
}

void Monitor::advance(int characters, bool ends_in_hsync) {
  column_ += characters;
  if (column_ >= (ends_in_hsync ? end_column : longest_line)) {
    end_line();
  }
}

void Monitor::end_line() {
  column_ = 0;
  ++line_;
  const bool synced = std::exchange(has_vsync_, false) && line_ >= shortest_frame;
  if (!synced && line_ < longest_frame) {
    return;
  }
  const int rows_drawn = std::min(line_ - first_line, height);
  std::fill(dots_.begin() + rows_drawn * width, dots_.end(), hardware_black);
  is_locked_ = synced;
  line_ = 0;
  ++frames_;
}

}  // namespace byteyard::emu::cpc
