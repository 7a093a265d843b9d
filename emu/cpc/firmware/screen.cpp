#include "emu/cpc/firmware/screen.h"

namespace byteyard::emu::cpc::firmware {
namespace {

// The screen is eight blocks, one for each line of a character, and each wraps round on itself.
constexpr int block_size = 0x800;
constexpr int within_block = block_size - 1;
constexpr int line_bits = 7 * block_size;
constexpr Byte base_bits = 0xC0;
constexpr Word offset_bits = within_block - 1;

constexpr Microseconds byte_fill_time = 6;
constexpr Microseconds line_fill_time = 62;
constexpr Microseconds byte_copy_time = 7;
constexpr Microseconds line_copy_time = 80;

// A count that the real firmware keeps in a byte, where 0 is 256.
constexpr int byte_count(int count) {
  return low(count - 1) + 1;
}

}  // namespace

template <typename Visit>
void Screen::for_each_byte(Word corner, int width, int height, Visit visit) {
  for (int line = 0; line < height; ++line, corner = line_below(corner)) {
    for (int byte = 0; byte < width; ++byte) {
      visit(along(corner, byte), line, byte);
    }
  }
}

void Screen::set_position(Byte base, Word offset) {
  state.base = base & base_bits;
  state.offset = offset & offset_bits;
}

void Screen::show_position(Byte base, Word offset) const {
  const Word start = (base & base_bits) << 6 | (offset & offset_bits) >> 1;
  job_.board.video.crtc.set(Crtc::start_high, high(start));
  job_.board.video.crtc.set(Crtc::start_low, low(start));
}

Word Screen::address_of(Cell cell) const {
  return along(join(state.base, 0),
               state.offset + cell.row * bytes_in_line + cell.column * bytes_in_character());
}

Word Screen::address_of(Point point) const {
  const int line = low(lines - 1 - point.y);
  const Word row_start = address_of(Cell{0, line / 8});
  return along(row_start, point.x / pixels_in_byte(state.mode)) + line % 8 * block_size;
}

Byte Screen::mask_of(Point point) const {
  return pixel_mask(state.mode, point.x & (pixels_in_byte(state.mode) - 1));
}

Word Screen::along(Word address, int bytes) {
  return (address & ~within_block) | ((address + bytes) & within_block);
}

Word Screen::line_below(Word address) {
  const bool ends_row = (address & line_bits) == line_bits;
  return ends_row ? along(address - line_bits, bytes_in_line) : address + block_size;
}

Word Screen::line_above(Word address) {
  const bool starts_row = (address & line_bits) == 0;
  return starts_row ? along(address + line_bits, -bytes_in_line) : address - block_size;
}

void Screen::write(Word address, Byte mask, Byte ink, Access access) {
  const Byte old = memory_.peek(address);
  switch (access) {
    case Access::replace: break;
    case Access::exclusive_or: ink ^= old; break;
    case Access::bitwise_and: ink &= old; break;
    case Access::bitwise_or: ink |= old; break;
  }
  memory_.poke(address, (old & ~mask) | (ink & mask));
}

int Screen::pen_at(Point point) const {
  const int pixel = point.x & (pixels_in_byte(state.mode) - 1);
  return pen_of(state.mode, memory_.peek(address_of(point)), pixel);
}

void Screen::clear() {
  state.offset = 0;
  show_position();
  for (Address byte = 0; byte < Memory::bank_size; ++byte) {
    memory_.poke(join(state.base, 0) + byte, 0);
  }
  job_.duration += Memory::bank_size * byte_fill_time;
}

void Screen::flood(Word address, int width, int height, Byte ink) {
  width = byte_count(width);
  height = byte_count(height);
  for_each_byte(address, width, height, [&](Word place, int, int) { memory_.poke(place, ink); });
  job_.duration += height * (line_fill_time + width * byte_fill_time);
}

void Screen::fill(Box box, Byte ink) {
  flood(address_of(Cell{box.left, box.top}), (box.right - box.left + 1) * bytes_in_character(),
        (box.bottom - box.top + 1) * 8, ink);
}

void Screen::roll_screen(bool upwards, Byte ink) {
  set_position(state.base, state.offset + (upwards ? bytes_in_line : -bytes_in_line));
  show_position();
  flood(address_of(Cell{0, upwards ? rows - 1 : 0}), bytes_in_line, 8, ink);
  job_.ending = Job::Ending::return_at_flyback;
}

void Screen::roll_box(Box box, bool upwards, Byte ink) {
  const int width = byte_count((box.right - box.left + 1) * bytes_in_character());
  const int step = upwards ? 1 : -1;
  int row = upwards ? box.top : box.bottom;
  for (int moves = box.bottom - box.top; moves > 0; --moves, row += step) {
    for_each_byte(address_of(Cell{box.left, row}), width, 8, [&](Word place, int, int) {
      memory_.poke(place, memory_.peek(along(place, step * bytes_in_line)));
    });
    job_.duration += 8 * (line_copy_time + width * byte_copy_time);
    job_.ending = Job::Ending::return_at_flyback;
  }
  fill({box.left, row, box.right, row}, ink);
}

Byte Screen::spread(Byte row, int byte) const {
  const int pixels = pixels_in_byte(state.mode);
  Byte mask = 0;
  for (int pixel = 0; pixel < pixels; ++pixel) {
    if ((row & 0x80 >> (byte * pixels + pixel)) != 0) {
      mask |= pixel_mask(state.mode, pixel);
    }
  }
  return mask;
}

void Screen::stamp(Cell cell, const Glyph& glyph, Byte ink) {
  for_each_byte(address_of(cell), bytes_in_character(), 8, [&](Word place, int line, int byte) {
    write(place, spread(glyph[line], byte), ink, Access::replace);
  });
}

Glyph Screen::gather(Cell cell, Byte ink) const {
  Glyph glyph{};
  for_each_byte(address_of(cell), bytes_in_character(), 8, [&](Word place, int line, int) {
    const Byte differences = memory_.peek(place) ^ ink;
    for (int pixel = 0; pixel < pixels_in_byte(state.mode); ++pixel) {
      const bool matches = (differences & pixel_mask(state.mode, pixel)) == 0;
      glyph[line] = glyph[line] << 1 | (matches ? 1 : 0);
    }
  });
  return glyph;
}

void Screen::invert(Cell cell, Byte bits) {
  for_each_byte(address_of(cell), bytes_in_character(), 8,
                [&](Word place, int, int) { write(place, 0xFF, bits, Access::exclusive_or); });
  job_.duration += 350 + 160 * bytes_in_character();
}

}  // namespace byteyard::emu::cpc::firmware
