#include "emu/cpc/firmware/inks.h"

#include <algorithm>
#include <utility>

#include "emu/cpc/colours.h"

namespace byteyard::emu::cpc::firmware {
namespace {

constexpr Byte colour_bits = 0x1F;

}  // namespace

Inks::Inks() {
  int pen = 0;
  for (const Byte colour : {1, 24, 20, 6, 26, 0, 2, 8, 10, 12, 14, 16, 18, 22}) {
    colours_[pen++] = {colour, colour};
  }
  colours_[14] = {24, 1};
  colours_[15] = {16, 11};
  colours_[GateArray::border_pen] = {1, 1};
}

void Inks::set(int pen, Pair colours) {
  colours_[pen] = {low(colours.first & colour_bits), low(colours.second & colour_bits)};
  changed_ = true;
}

void Inks::adopt(const Board& board) {
  for (int pen = 0; pen <= GateArray::border_pen; ++pen) {
    const auto colour =
        static_cast<Byte>(std::find(hardware_colours.begin(), hardware_colours.end(),
                                    board.video.gate_array.colour(pen)) -
                          hardware_colours.begin());
    set(pen, {colour, colour});
  }
}

void Inks::flyback(Board& board) {
  if (--frames_left_ == 0) {
    shows_second_ = !shows_second_;
    frames_left_ = shows_second_ ? periods.second : periods.first;
    changed_ = true;
  }
  show_changes(board);
}

void Inks::show_changes(Board& board) {
  if (!std::exchange(changed_, false)) {
    return;
  }
  for (int pen = 0; pen <= GateArray::border_pen; ++pen) {
    const Byte colour = shows_second_ ? colours_[pen].second : colours_[pen].first;
    set_hardware_colour(board, pen, hardware_colours[colour]);
  }
}

void set_hardware_colour(Board& board, int pen, Byte colour) {
  board.video.gate_array.write(GateArray::select_pen | pen, board.memory);
  board.video.gate_array.write(GateArray::set_colour | (colour & colour_bits), board.memory);
}

}  // namespace byteyard::emu::cpc::firmware
