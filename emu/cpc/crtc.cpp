#include "emu/cpc/crtc.h"

#include <algorithm>

namespace byteyard::emu::cpc {
namespace {

constexpr Byte register_masks[Crtc::register_count] = {
    0xFF, 0xFF, 0xFF, 0xFF, 0x7F, 0x1F, 0x7F, 0x7F, 0xF3, 0x1F, 0x7F, 0x1F, 0x3F, 0xFF, 0x3F, 0xFF};
constexpr Byte display_off = 0x30;  // In R8.
constexpr Word address_mask = 0x3FFF;
constexpr Byte raster_mask = 0x1F;
constexpr Byte row_mask = 0x7F;
constexpr Byte sync_mask = 0x0F;

// The steps until a counter next equals `target`: a whole turn if it does now.
constexpr int steps_until(int counter, int target, int mask = 0xFF) {
  return ((target - counter - 1) & mask) + 1;
}

}  // namespace

void Crtc::set(int name, Byte value) {
  if (name >= register_count) {
    return;
  }
  value &= register_masks[name];
  const bool meets_row = value == row_ && value != registers_[name];
  registers_[name] = value;
  if (meets_row && name == vertical_displayed) {
    within_rows_ = false;
  } else if (meets_row && name == vsync_position) {
    begin_vsync();
  }
}

Byte Crtc::read() const {
  return selected_ >= start_high && selected_ < register_count ? registers_[selected_] : 0;
}

bool Crtc::displays() const {
  return within_columns_ && within_rows_ &&
         (registers_[interlace_and_skew] & display_off) != display_off;
}

int Crtc::quiet_span() const {
  const int span = std::min({steps_until(column_, registers_[horizontal_total] + 1),
                             steps_until(column_, registers_[horizontal_displayed]),
                             steps_until(column_, registers_[hsync_position])});
  return hsync_ ? std::min(span, steps_until(hsync_age_, hsync_width(), sync_mask)) : span;
}

void Crtc::advance(int characters) {
  column_ += characters;
  address_ = (address_ + characters) & address_mask;
  if (hsync_) {
    hsync_age_ = (hsync_age_ + characters) & sync_mask;
    hsync_ = hsync_age_ != hsync_width();
  }
  if (column_ == low(registers_[horizontal_total] + 1)) {
    end_line();
    column_ = 0;
    address_ = row_address_;
    within_columns_ = true;
  }
  begin_character();
}

void Crtc::begin_character() {
  if (column_ == registers_[horizontal_displayed]) {
    within_columns_ = false;
    if (raster_ == registers_[last_raster]) {
      row_address_ = address_;
    }
  }
  if (column_ == registers_[hsync_position] && !hsync_ && hsync_width() != 0) {
    hsync_ = true;
    hsync_age_ = 0;
  }
}

void Crtc::end_line() {
  if (vsync_) {
    vsync_age_ = (vsync_age_ + 1) & sync_mask;
    vsync_ = vsync_age_ != registers_[sync_widths] >> 4;
  }

  const bool row_ends = raster_ == registers_[last_raster];
  if (adjusting_) {
    adjust_lines_ = (adjust_lines_ + 1) & raster_mask;
  } else if (row_ends && row_ == registers_[vertical_total]) {
    adjusting_ = true;
    adjust_lines_ = 0;
  }

  if (adjusting_ && adjust_lines_ == registers_[vertical_adjust]) {
    begin_frame();
  } else if (row_ends) {
    row_ = (row_ + 1) & row_mask;
    begin_row();
  } else {
    raster_ = (raster_ + 1) & raster_mask;
  }
}

void Crtc::begin_frame() {
  adjusting_ = false;
  within_rows_ = true;
  row_address_ = join(registers_[start_high], registers_[start_low]);
  row_ = 0;
  begin_row();
}

void Crtc::begin_row() {
  raster_ = 0;
  if (row_ == registers_[vertical_displayed]) {
    within_rows_ = false;
  }
  if (row_ == registers_[vsync_position]) {
    begin_vsync();
  }
}

void Crtc::begin_vsync() {
  if (!vsync_) {
    vsync_ = true;
    vsync_age_ = 0;
  }
}

}  // namespace byteyard::emu::cpc
