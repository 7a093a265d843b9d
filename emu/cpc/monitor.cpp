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

void Monitor::note_source(const Stretch& drawn, Place first_byte) {
  const auto dot = static_cast<int>(drawn.dots.data() - dots_.data());
  Source& source = sources_[dot / width];
  if (source.end_dot == 0) {
    source = {dot % width, 0, first_byte};
  }
  source.end_dot = dot % width + static_cast<int>(drawn.dots.size());
}

// Along a row, the address wraps within a block of 2K.
std::optional<Place> Monitor::source_of(int x, int y) const {
  constexpr Place block_mask = 0x7FF;
  constexpr int dots_in_byte = dots_in_character / 2;
  if (y < 0 || y >= height || x < sources_[y].first_dot || x >= sources_[y].end_dot) {
    return std::nullopt;
  }
  const Place first = sources_[y].first_byte;
  return (first & ~block_mask) |
         ((first + (x - sources_[y].first_dot) / dots_in_byte) & block_mask);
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
  if (line_ >= first_line && line_ < first_line + height) {
    sources_[line_ - first_line] = {};
  }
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
