#pragma once

#include <array>
#include <span>

#include "emu/cpc/memory.h"
#include "emu/cpc/types.h"

namespace byteyard::emu::cpc {

// The Gate Array turns screen bytes into colours, counts scanlines into interrupts and pages the
// ROMs. The 6128's RAM paging is another chip's work, but answers at the same port.
class GateArray {
 public:
  // The top two bits of a value choose what it does.
  static constexpr Byte select_pen = 0x00;
  static constexpr Byte set_colour = 0x40;
  static constexpr Byte configure = 0x80;
  static constexpr Byte select_ram = 0xC0;
  // The bits of `configure`.
  static constexpr Byte mode_bits = 0x03;
  static constexpr Byte hide_lower_rom = 0x04;
  static constexpr Byte hide_upper_rom = 0x08;
  static constexpr Byte reset_interrupts = 0x10;

  static constexpr int border_pen = 16;
  static constexpr int dots_in_byte = 8;

  void write(Byte value, Memory& memory);

  void begin_vsync() { lines_since_vsync_ = 0; }
  void latch_mode();
  void end_hsync();

  bool requests_interrupt() const { return requests_interrupt_; }
  void acknowledge_interrupt();
  void drop_interrupt() { requests_interrupt_ = false; }

  bool blanks() const { return lines_since_vsync_ < blank_lines; }
  Byte colour(int pen) const { return colours_[pen]; }
  Byte configuration() const { return configuration_; }

  // Writes the hardware colour of each of the bytes' dots.
  void draw(std::span<const Byte> bytes, Byte* dots);

 private:
  static constexpr int blank_lines = 26;
  using Dots = std::array<Byte, dots_in_byte>;

  std::array<Byte, border_pen + 1> colours_{};
  Byte selected_pen_ = 0;
  Byte configuration_ = configure;
  Byte mode_ = 0;

  int interrupt_lines_ = 0;
  int lines_since_vsync_ = blank_lines;
  bool requests_interrupt_ = false;

  // Each byte's dots in the present mode and colours. They are worked out on demand, because a
  // raster effect changes colours far more often than it shows all 256 bytes.
  std::array<Dots, 256> dots_{};
  std::array<bool, 256> has_dots_{};
};

}  // namespace byteyard::emu::cpc
