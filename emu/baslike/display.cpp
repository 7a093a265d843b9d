#include "emu/baslike/display.h"

#include <algorithm>
#include <cstdlib>
#include <string>

#include "emu/font/font.h"

namespace byteyard::emu::baslike {
namespace {

constexpr Pixel background{14, 17, 28};
constexpr Pixel panel{30, 36, 56};
constexpr Pixel faint{126, 138, 172};
constexpr Pixel bright{240, 243, 252};
constexpr Pixel write_colour{255, 184, 56};
constexpr Pixel read_colour{72, 214, 240};
constexpr Pixel negative_colour{240, 88, 104};
constexpr std::array<Pixel, cell_count> bar_colours = {{{150, 110, 250},
                                                        {110, 130, 252},
                                                        {76, 164, 248},
                                                        {52, 196, 206},
                                                        {70, 208, 140},
                                                        {150, 214, 84},
                                                        {232, 204, 70},
                                                        {250, 152, 72}}};

constexpr int letter_size = 8;
constexpr int margin = 10;
constexpr int first_row_top = 30;
constexpr int row_pitch = 27;
constexpr int row_height = 23;
constexpr int tag_width = 30;
constexpr int tag_height = 13;
constexpr int row_left = 52;
constexpr int row_width = Display::width - 2 * row_left;
constexpr int bar_left = row_left + 22;
constexpr int value_right = row_left + row_width - 6;
constexpr int bar_width = value_right - 11 * letter_size - 4 - bar_left;  // "-2147483648" fits.

int width_of(std::string_view text) {
  return static_cast<int>(text.size()) * letter_size;
}

// The value that fills a bar. It moves in powers of two, so that a growing bar is seen to grow.
std::int64_t full_bar_of(const Cells& cells) {
  std::int64_t full = 8;
  for (const std::int64_t value : cells) {
    while (full < std::abs(value)) {
      full *= 2;
    }
  }
  return full;
}

}  // namespace

Picture Display::draw(const State& state) {
  fill(0, 0, width, height, background);
  draw_text(margin, margin, "WRITE", write_colour);
  draw_text(width - margin - width_of("READ"), margin, "READ", read_colour);
  draw_text((width - width_of("CELLS")) / 2, margin, "CELLS", faint);

  const std::int64_t full_bar = full_bar_of(state.cells);
  for (int index = 0; index < cell_count; ++index) {
    draw_cell(state, index, full_bar);
  }

  const int footer = height - margin - letter_size;
  const std::string depth = "CALL DEPTH " + std::to_string(state.calls.size());
  draw_text(row_left, footer, "RET " + std::to_string(state.result), faint);
  draw_text(row_left + row_width - width_of(depth), footer, depth, faint);
  return {width, height, 1, pixels_};
}

void Display::draw_cell(const State& state, int index, std::int64_t full_bar) {
  const int top = first_row_top + index * row_pitch;
  const int tag_top = top + (row_height - tag_height) / 2;
  fill(row_left, top, row_width, row_height, panel);
  if (index == state.write_index) {
    fill(row_left, top, 2, row_height, write_colour);
    draw_tag(margin, tag_top, "MDS", write_colour, true);
  }
  if (index == state.read_index) {
    fill(row_left + row_width - 2, top, 2, row_height, read_colour);
    draw_tag(width - margin - tag_width, tag_top, "MDX", read_colour, false);
  }

  const std::int64_t value = state.cells[index];
  const auto length = static_cast<int>((std::abs(value) * bar_width + full_bar - 1) / full_bar);
  fill(bar_left, tag_top, bar_width, tag_height, background);
  fill(bar_left, tag_top, length, tag_height, value < 0 ? negative_colour : bar_colours[index]);

  const int text_top = top + (row_height - letter_size + 1) / 2;
  const std::string digits = std::to_string(value);
  draw_text(row_left + 8, text_top, std::to_string(index), faint);
  draw_text(value_right - width_of(digits), text_top, digits, value == 0 ? faint : bright);
}

void Display::draw_tag(int left, int top, std::string_view name, Pixel colour, bool points_right) {
  for (int row = 0; row < tag_height; ++row) {
    const int tip = std::min(row, tag_height - 1 - row);
    fill(points_right ? left : left - tip, top + row, tag_width + tip, 1, colour);
  }
  draw_text(left + (tag_width - width_of(name)) / 2, top + 3, name, background);
}

void Display::draw_text(int left, int top, std::string_view text, Pixel colour) {
  for (const char letter : text) {
    const auto rows = glyph(static_cast<std::uint8_t>(letter));
    for (int row = 0; row < letter_size; ++row) {
      for (int column = 0; column < letter_size; ++column) {
        if ((rows[row] << column & 0x80) != 0) {
          fill(left + column, top + row, 1, 1, colour);
        }
      }
    }
    left += letter_size;
  }
}

void Display::fill(int left, int top, int columns, int rows, Pixel colour) {
  for (int row = top; row < top + rows; ++row) {
    std::fill_n(pixels_.begin() + row * width + left, columns, colour);
  }
}

}  // namespace byteyard::emu::baslike
