#pragma once

#include <array>

#include "emu/cpc/types.h"

namespace byteyard::emu::cpc {

// The 6845, which counts characters, scanlines and rows, and from them makes the display address
// and the syncs. It only ever compares for equality, so a register that is moved behind its
// counter lets the counter run round. It reads and syncs as the HD6845S (type 0) does.
// Not modelled: interlace, skew, the cursor and the light pen.
class Crtc {
 public:
  enum Name : Byte {
    horizontal_total,
    horizontal_displayed,
    hsync_position,
    sync_widths,
    vertical_total,
    vertical_adjust,
    vertical_displayed,
    vsync_position,
    interlace_and_skew,
    last_raster,
    cursor_start,
    cursor_end,
    start_high,
    start_low,
    cursor_high,
    cursor_low,
    register_count,
  };

  void select(Byte value) { selected_ = value & 0x1F; }
  void write(Byte value) { set(selected_, value); }
  void set(int name, Byte value);
  Byte read() const;
  Byte get(int name) const { return registers_[name]; }

  // For how many characters, this one included, nothing but the address will change.
  int quiet_span() const;
  // Moves on by at most quiet_span() characters.
  void advance(int characters);

  bool displays() const;
  bool hsync() const { return hsync_; }
  int hsync_age() const { return hsync_age_; }
  bool vsync() const { return vsync_; }
  Word address() const { return address_; }
  int raster() const { return raster_; }

 private:
  int hsync_width() const { return registers_[sync_widths] & 0x0F; }
  void begin_character();
  void end_line();
  void begin_frame();
  void begin_row();
  void begin_vsync();

  std::array<Byte, register_count> registers_{};
  Byte selected_ = 0;

  Byte column_ = 0;
  Byte raster_ = 0;
  Byte row_ = 0;
  Byte adjust_lines_ = 0;
  Byte hsync_age_ = 0;
  Byte vsync_age_ = 0;
  Word address_ = 0;
  Word row_address_ = 0;
  bool within_columns_ = false;
  bool within_rows_ = false;
  bool adjusting_ = false;
  bool hsync_ = false;
  bool vsync_ = false;
};

}  // namespace byteyard::emu::cpc
