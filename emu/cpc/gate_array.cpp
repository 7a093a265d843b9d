#include "emu/cpc/gate_array.h"

#include <cstring>

#include "emu/cpc/pixels.h"

namespace byteyard::emu::cpc {
namespace {

constexpr Byte command_bits = 0xC0;
constexpr int lines_between_interrupts = 52;
constexpr int late_half = 32;  // Bit 5 of the line counter.

// By mode, byte and dot.
constexpr auto dot_pens = [] {
  std::array<std::array<std::array<Byte, GateArray::dots_in_byte>, 256>, 4> pens{};
  for (int mode = 0; mode < 4; ++mode) {
    const int width = GateArray::dots_in_byte / pixels_in_byte(mode);
    for (int byte = 0; byte < 256; ++byte) {
      for (int dot = 0; dot < GateArray::dots_in_byte; ++dot) {
        pens[mode][byte][dot] = pen_of(mode, byte, dot / width);
      }
    }
  }
  return pens;
}();

}  // namespace

void GateArray::write(Byte value, Memory& memory) {
  switch (value & command_bits) {
    case select_pen: selected_pen_ = (value & border_pen) != 0 ? border_pen : value & 0x0F; break;
    case set_colour:
      colours_[selected_pen_] = value & 0x1F;
      if (selected_pen_ != border_pen) {
        has_dots_.fill(false);
      }
      break;
    case configure:
      configuration_ = value & (configure | mode_bits | hide_lower_rom | hide_upper_rom);
      memory.show_roms((value & hide_lower_rom) == 0, (value & hide_upper_rom) == 0);
      if ((value & reset_interrupts) != 0) {
        interrupt_lines_ = 0;
        requests_interrupt_ = false;
      }
      break;
    default: memory.select_layout(value); break;
  }
}

void GateArray::latch_mode() {
  if (mode_ != (configuration_ & mode_bits)) {
    mode_ = configuration_ & mode_bits;
    has_dots_.fill(false);
  }
}

void GateArray::end_hsync() {
  ++interrupt_lines_;
  if (blanks()) {
    ++lines_since_vsync_;
  }
  // VSYNC pulls the counter into step, but never with two interrupts close together.
  if (lines_since_vsync_ == 2 || interrupt_lines_ == lines_between_interrupts) {
    requests_interrupt_ = requests_interrupt_ || interrupt_lines_ >= late_half;
    interrupt_lines_ = 0;
  }
}

void GateArray::acknowledge_interrupt() {
  requests_interrupt_ = false;
  interrupt_lines_ &= ~late_half;
}

void GateArray::draw(std::span<const Byte> bytes, Byte* dots) {
  for (const Byte byte : bytes) {
    if (!has_dots_[byte]) {
      has_dots_[byte] = true;
      for (int dot = 0; dot < dots_in_byte; ++dot) {
        dots_[byte][dot] = colours_[dot_pens[mode_][byte][dot]];
      }
    }
    std::memcpy(dots, dots_[byte].data(), dots_in_byte);
    dots += dots_in_byte;
  }
}

}  // namespace byteyard::emu::cpc
