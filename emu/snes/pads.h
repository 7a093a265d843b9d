#pragma once

#include <array>
#include <cstdint>

#include "emu/machine.h"
#include "emu/snes/types.h"

namespace byteyard::emu::snes {

// A standard pad in each port, and the CPU's circuit that reads both once a frame.
class Pads {
 public:
  static constexpr int count = 2;

  void hold(int pad, std::uint16_t buttons) {
    // In the order that they are shifted out: B, Y, Select, Start, the cross, A, X, L, R.
    constexpr std::array order{
        button::south, button::west,  button::select,        button::start,
        button::up,    button::down,  button::left,          button::right,
        button::east,  button::north, button::left_shoulder, button::right_shoulder};
    held_[pad] = 0;
    for (unsigned place = 0; place < order.size(); ++place) {
      held_[pad] |= (buttons & order[place]) != 0 ? 0x8000 >> place : 0;
    }
  }

  void set_strobe(bool strobe) {
    if (strobe_ || strobe) {
      shifters_ = held_;
    }
    strobe_ = strobe;
  }

  // After its sixteen bits a pad sends ones.
  bool shift(int pad) {
    const Word shifter = strobe_ ? held_[pad] : shifters_[pad];
    shifters_[pad] = shifter << 1 | 1;
    return bit(shifter, 15);
  }

  void read_automatically() {
    shifters_ = held_;
    for (int pad = 0; pad < count; ++pad) {
      for (int place = 0; place < 16; ++place) {
        results_[pad] = results_[pad] << 1 | int{shift(pad)};
      }
    }
  }

  Word result(int pad) const { return results_[pad]; }

 private:
  std::array<Word, count> held_{};
  std::array<Word, count> shifters_{};
  std::array<Word, count> results_{};
  bool strobe_ = false;
};

}  // namespace byteyard::emu::snes
