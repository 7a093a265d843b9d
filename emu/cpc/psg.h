#pragma once

#include <array>

#include "emu/cpc/types.h"

namespace byteyard::emu::cpc {

// The AY-3-8912's registers. The keyboard is read through its one port. Not modelled: the sound.
class Psg {
 public:
  // The BDIR and BC1 lines.
  enum class Function { none, read, write, select };

  static constexpr int mixer = 7;
  static constexpr int first_volume = 8;
  static constexpr int port = 14;
  static constexpr int channel_count = 3;
  static constexpr Byte all_channels_off = 0x3F;

  void drive(Function function, Byte data) {
    if (function == Function::select) {
      selected_ = data;
    } else if (function == Function::write) {
      set(selected_, data);
    }
  }

  void set(int number, Byte value) {
    if (number < register_count) {
      registers_[number] = value & masks[number];
    }
  }

  bool has_port_selected() const { return selected_ == port; }

  Byte read(Byte port_pins) const {
    if (has_port_selected()) {
      return (registers_[mixer] & port_is_output) != 0 ? port_pins & registers_[port] : port_pins;
    }
    return selected_ < register_count ? registers_[selected_] : 0xFF;
  }

 private:
  static constexpr int register_count = 16;
  static constexpr Byte port_is_output = 0x40;
  static constexpr Byte masks[register_count] = {0xFF, 0x0F, 0xFF, 0x0F, 0xFF, 0x0F, 0x1F, 0xFF,
                                                 0x1F, 0x1F, 0x1F, 0xFF, 0xFF, 0x0F, 0xFF, 0xFF};

  std::array<Byte, register_count> registers_{};
  Byte selected_ = 0;
};

}  // namespace byteyard::emu::cpc
