#include "emu/cpc/firmware/text.h"

#include <algorithm>
#include <cstdint>

namespace byteyard::emu::cpc::firmware {
namespace {

constexpr Microseconds write_times[] = {4150, 2780, 1250};  // By mode.
constexpr Microseconds gather_time = 2500;
constexpr Microseconds matrix_compare_time = 85;

// Positions are signed bytes, so that a cursor can rest left of or above the screen.
constexpr int signed_byte(int value) {
  return static_cast<std::int8_t>(value);
}

Glyph inverse(Glyph glyph) {
  for (Byte& row : glyph) {
    row = ~row;
  }
  return glyph;
}

}  // namespace

void Text::fit_to_mode() {
  for (Stream& each : state.streams) {
    each = {.window = screen_.whole(),
            .pen = screen_.limit_pen(each.pen),
            .paper = screen_.limit_pen(each.paper),
            .roll_count = each.roll_count};
  }
}

void Text::set_window(Box corners) {
  const Box whole = screen_.whole();
  const int one_column = std::clamp(signed_byte(corners.left), 0, whole.right);
  const int other_column = std::clamp(signed_byte(corners.right), 0, whole.right);
  const int one_row = std::clamp(signed_byte(corners.top), 0, whole.bottom);
  const int other_row = std::clamp(signed_byte(corners.bottom), 0, whole.bottom);
  stream().window = {std::min(one_column, other_column), std::min(one_row, other_row),
                     std::max(one_column, other_column), std::max(one_row, other_row)};
  home();
}

void Text::clear_window() {
  clear(stream().window);
  home();
}

void Text::clear(Box box) {
  if (box.top <= box.bottom) {
    screen_.fill(box, screen_.encode(stream().paper));
  }
}

Cell Text::from_logical(Cell logical) const {
  const Box& window = stream().window;
  return {signed_byte(window.left + logical.column - 1), signed_byte(window.top + logical.row - 1)};
}

Cell Text::to_logical(Cell cell) const {
  const Box& window = stream().window;
  return {cell.column - window.left + 1, cell.row - window.top + 1};
}

Text::Placement Text::place(Cell cell) const {
  const Box& window = stream().window;
  if (cell.column > window.right) {
    cell = {window.left, cell.row + 1};
  } else if (cell.column < window.left) {
    cell = {window.right, cell.row - 1};
  }
  if (cell.row < window.top) {
    return {{cell.column, window.top}, Roll::down};
  }
  if (cell.row > window.bottom) {
    return {{cell.column, window.bottom}, Roll::up};
  }
  return {cell};
}

Cell& Text::settle_cursor() {
  Stream& current = stream();
  const auto [cell, roll] = place(current.cursor);
  if (roll != Roll::none) {
    const bool upwards = roll == Roll::up;
    const Byte ink = screen_.encode(current.paper);
    current.roll_count += upwards ? -1 : 1;
    if (current.window == screen_.whole()) {
      screen_.roll_screen(upwards, ink);
    } else {
      screen_.roll_box(current.window, upwards, ink);
    }
  }
  return current.cursor = cell;
}

void Text::home() {
  stream().cursor = from_logical({1, 1});
}

void Text::invert_cursor() {
  screen_.invert(settle_cursor(), screen_.encode(stream().pen ^ stream().paper));
}

void Text::invert_cursor_if_shown() {
  if (!stream().cursor_is_enabled || !stream().cursor_is_on) {
    return;
  }
  const Cell before = stream().cursor;
  invert_cursor();
  state.transcript.follow(before, stream().cursor);
}

void Text::write(Byte code) {
  Stream& current = stream();
  if (!current.is_enabled) {
    return;
  }
  const Cell asked = current.cursor;
  const Cell cell = settle_cursor();
  const Glyph glyph = matrix(code);
  screen_.stamp(cell, glyph, screen_.encode(current.pen));
  if (!current.is_transparent) {
    screen_.stamp(cell, inverse(glyph), screen_.encode(current.paper));
  }
  ++current.cursor.column;
  state.transcript.print(code, asked, current.cursor);
  job_.duration += write_times[screen_.state.mode];
}

// The shape of all that is not paper is tried first, so a character in any pen can be read.
std::optional<Byte> Text::read() {
  constexpr Byte solid_block = 0x8F;
  const Cell cell = settle_cursor();
  const auto code = find(inverse(screen_.gather(cell, screen_.encode(stream().paper))));
  if (code && code != solid_block) {
    return code;
  }
  return find(screen_.gather(cell, screen_.encode(stream().pen)));
}

std::optional<Byte> Text::find(const Glyph& glyph) {
  job_.duration += gather_time;
  for (int code = 0; code < 256; ++code) {
    job_.duration += matrix_compare_time;
    if (matrix(code) == glyph) {
      return code;
    }
  }
  return std::nullopt;
}

}  // namespace byteyard::emu::cpc::firmware
