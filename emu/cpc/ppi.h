#pragma once

#include <array>

#include "emu/cpc/types.h"

namespace byteyard::emu::cpc {

// The 8255's three ports. A carries the PSG's data, B reads VSYNC and the links on the board, and
// C drives the PSG's control lines and picks a keyboard line. Not modelled: the handshake modes.
class Ppi {
 public:
  enum Port { a, b, c, control };

  void write(int port, Byte value) {
    if (port != control) {
      latches_[port] = value;
    } else if ((value & set_directions) != 0) {
      directions_ = value;
      latches_ = {};
    } else {
      const int bit = 1 << (value >> 1 & 7);
      latches_[c] = (value & 1) != 0 ? latches_[c] | bit : latches_[c] & ~bit;
    }
  }

  // What the Z80 reads from a port whose pins are driven with `outside`.
  Byte read(int port, Byte outside) const {
    const Byte inputs = input_bits(port);
    return port == control ? outside : (outside & inputs) | (latches_[port] & ~inputs);
  }

  // What the other chips see. Pins that are inputs float high.
  Byte pins(Port port) const { return read(port, 0xFF); }

 private:
  static constexpr Byte set_directions = 0x80;
  static constexpr Byte a_is_input = 0x10;
  static constexpr Byte upper_c_is_input = 0x08;
  static constexpr Byte b_is_input = 0x02;
  static constexpr Byte lower_c_is_input = 0x01;

  Byte input_bits(int port) const {
    const auto bits_if = [&](Byte direction, Byte bits) {
      return (directions_ & direction) != 0 ? bits : Byte{0};
    };
    switch (port) {
      case a: return bits_if(a_is_input, 0xFF);
      case b: return bits_if(b_is_input, 0xFF);
      default: return bits_if(upper_c_is_input, 0xF0) | bits_if(lower_c_is_input, 0x0F);
    }
  }

  std::array<Byte, 3> latches_{};
  Byte directions_ = set_directions | b_is_input;
};

}  // namespace byteyard::emu::cpc
