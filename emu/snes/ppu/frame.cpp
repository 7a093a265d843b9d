#include "emu/snes/ppu/frame.h"

#include <algorithm>
#include <cstring>

namespace byteyard::emu::snes {
namespace {

constexpr double ntsc_pixel_aspect = 8.0 / 7;

// Brightness n shows (n + 1) sixteenths of the signal.
Word level(Word channel, Word sixteenths) {
  const Word full = channel << 3 | channel >> 2;
  return static_cast<Word>(full * sixteenths) >> 4;
}

// A pixel is built as two 16-bit halves, so that the loop becomes vector instructions.
void convert(const Colour* colours, int count, Byte brightness, Pixel* pixels) {
  const Word sixteenths = brightness + 1;
  std::array<Word, 4 * line_width> halves;
  for (int x = 0; x < count; ++x) {
    const Colour colour = colours[x];
    halves[2 * x] = level(colour & 0x1F, sixteenths) | level(colour >> 5 & 0x1F, sixteenths) << 8;
    halves[2 * x + 1] = level(colour >> 10, sixteenths) | 0xFF00;
  }
  std::memcpy(static_cast<void*>(pixels), halves.data(), count * sizeof(Pixel));
}

}  // namespace

void Frame::start(bool interlaced, bool odd_field, bool overscan) {
  field_ = interlaced && odd_field ? 1 : 0;
  if (interlaced && !interlaced_) {
    fields_[1] = fields_[0];
  }
  interlaced_ = interlaced;
  first_line_ = overscan ? 8 : 1;  // The extra lines fall off the top and the bottom.
}

void Frame::put_line(int line, Byte brightness, const ColourLine& colours,
                     const ColourLine* left_halves) {
  const int y = line - first_line_;
  if (y < 0 || y >= height) {
    return;
  }
  Field& field = fields_[field_];
  field.rows[y] = {brightness, left_halves != nullptr};
  field.colours.resize(height);
  field.colours[y] = colours;
  if (left_halves != nullptr) {
    field.left_halves.resize(height);
    field.left_halves[y] = *left_halves;
  }
}

void Frame::blank_line(int line) {
  const int y = line - first_line_;
  if (y >= 0 && y < height) {
    fields_[field_].rows[y] = {};
  }
}

Picture Frame::show(std::vector<Pixel>& pixels) const {
  const int fields = interlaced_ ? 2 : 1;
  const bool is_wide = fields_[0].is_hires() || (interlaced_ && fields_[1].is_hires());
  const int width = is_wide ? 2 * line_width : line_width;
  pixels.resize(width * height * fields);
  for (int y = 0; y < height * fields; ++y) {
    fields_[y % fields].show_row(y / fields, is_wide, &pixels[y * width]);
  }
  return {width, height * fields, ntsc_pixel_aspect * fields * line_width / width, pixels};
}

bool Frame::Field::is_hires() const {
  return std::any_of(rows.begin(), rows.end(), [](Row row) { return row.is_hires; });
}

void Frame::Field::show_row(int y, bool is_wide, Pixel* pixels) const {
  const Row row = rows[y];
  if (row.brightness == 0) {
    std::fill_n(pixels, is_wide ? 2 * line_width : line_width, Pixel{});
    return;
  }
  if (!is_wide) {
    convert(colours[y].data(), line_width, row.brightness, pixels);
    return;
  }
  const ColourLine& left = row.is_hires ? left_halves[y] : colours[y];
  std::array<Colour, 2 * line_width> wide;
  for (int x = 0; x < line_width; ++x) {
    wide[2 * x] = left[x];
    wide[2 * x + 1] = colours[y][x];
  }
  convert(wide.data(), 2 * line_width, row.brightness, pixels);
}

}  // namespace byteyard::emu::snes
