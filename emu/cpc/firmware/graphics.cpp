#include "emu/cpc/firmware/graphics.h"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstdlib>
#include <utility>
#include <vector>

namespace byteyard::emu::cpc::firmware {
namespace {

constexpr int user_width = 640;
constexpr int user_height = 400;
constexpr int pixel_height = 2;

constexpr Microseconds plot_time = 210;
constexpr Microseconds line_pixel_time = 18;
constexpr Microseconds line_byte_time = 49;
constexpr Microseconds line_step_time = 520;  // For each step along a line's shorter axis.
constexpr Microseconds fill_pixel_time = 89;

constexpr int wrap(int value) {
  return static_cast<std::int16_t>(value);
}

// A user's coordinate rounds towards the origin, and the origin itself rounds down.
constexpr int to_pixel(int user, int origin, int size) {
  return wrap(user / size * size + origin) >> std::countr_zero(static_cast<unsigned>(size));
}

Graphics::Range ordered(int one_edge, int other_edge, int limit) {
  return {std::clamp(std::min(one_edge, other_edge), 0, limit - 1),
          std::clamp(std::max(one_edge, other_edge), 0, limit - 1)};
}

}  // namespace

void Graphics::fit_to_mode() {
  state.pen = screen_.limit_pen(state.pen);
  state.paper = screen_.limit_pen(state.paper);
  set_origin({});
  set_window_width(0, user_width);
  set_window_height(0, user_height);
}

void Graphics::set_origin(Point origin) {
  state.origin = origin;
  state.cursor = {};
}

// The window widens to whole bytes.
void Graphics::set_window_width(int one_edge, int other_edge) {
  const Range range = ordered(one_edge, other_edge, user_width);
  state.across = {(range.first & ~7) / pixel_width(), (range.last | 7) / pixel_width()};
}

void Graphics::set_window_height(int one_edge, int other_edge) {
  const Range range = ordered(one_edge, other_edge, user_height);
  state.up = {range.first / pixel_height, range.last / pixel_height};
}

void Graphics::clear_window() {
  const int pixels = state.across.last - state.across.first + 1;
  screen_.flood(screen_.address_of(Point{state.across.first, state.up.last}),
                pixels / pixels_in_byte(screen_.state.mode), state.up.last - state.up.first + 1,
                screen_.encode(state.paper));
  state.cursor = {};
}

Point Graphics::from_cursor(Point distance) const {
  return {wrap(state.cursor.x + distance.x), wrap(state.cursor.y + distance.y)};
}

Point Graphics::pixel_of(Point user) const {
  return {to_pixel(user.x, state.origin.x, pixel_width()),
          to_pixel(user.y, state.origin.y, pixel_height)};
}

bool Graphics::is_inside(Point pixel) const {
  return state.across.contains(pixel.x) && state.up.contains(pixel.y);
}

void Graphics::paint(Point pixel, bool is_foreground) {
  if (is_inside(pixel) && (is_foreground || !state.style.is_transparent)) {
    screen_.plot(pixel, screen_.encode(is_foreground ? state.pen : state.paper));
  }
}

void Graphics::plot(Point user) {
  state.cursor = user;
  const Point pixel = pixel_of(user);
  paint(pixel, true);
  job_.duration += is_inside(pixel) ? plot_time : 0;
}

int Graphics::test(Point user) {
  state.cursor = user;
  const Point pixel = pixel_of(user);
  return is_inside(pixel) ? screen_.pen_at(pixel) : state.paper;
}

// A line is walked up its longer axis whichever way it was given, so both ways draw alike.
void Graphics::line_to(Point user) {
  Point from = pixel_of(std::exchange(state.cursor, user));
  Point to = pixel_of(user);
  const bool is_steep = std::abs(to.y - from.y) > std::abs(to.x - from.x);
  int Point::*const major = is_steep ? &Point::y : &Point::x;
  int Point::*const minor = is_steep ? &Point::x : &Point::y;
  const bool is_reversed = to.*major < from.*major;
  if (is_reversed) {
    std::swap(from, to);
  }
  const int length = to.*major - from.*major;
  const int rise = std::abs(to.*minor - from.*minor);
  const int direction = to.*minor < from.*minor ? -1 : 1;
  const int skipped_step = state.style.draws_first_point ? -1 : is_reversed ? length : 0;
  const Microseconds pixel_time =
      line_pixel_time + line_byte_time / (is_steep ? 1 : pixels_in_byte(screen_.state.mode));

  Point pixel = from;
  int error = length / 2;
  for (int step = 0; step <= length; ++step, ++(pixel.*major)) {
    const bool is_drawn = is_inside(pixel) && step != skipped_step;
    if (is_drawn) {
      paint(pixel, (state.style.line_mask & 0x80) != 0);
      state.style.line_mask = std::rotl(state.style.line_mask, 1);
      job_.duration += pixel_time;
    }
    error += rise;
    if (error >= length && rise != 0) {
      error -= length;
      pixel.*minor += direction;
      job_.duration += is_drawn ? line_step_time : 0;
    }
  }
}

void Graphics::draw_glyph(const Glyph& glyph) {
  const Point corner = pixel_of(state.cursor);
  for (int row = 0; row < 8; ++row) {
    for (int column = 0; column < 8; ++column) {
      paint({corner.x + column, corner.y - row}, (glyph[row] & 0x80 >> column) != 0);
    }
  }
  state.cursor = from_cursor({8 * pixel_width(), 0});
  job_.duration += 4400;
}

// Spreads from the cursor until it meets the window's edge, the graphics pen or its own pen.
void Graphics::fill(int pen) {
  pen = screen_.limit_pen(pen);
  const Byte ink = screen_.encode(pen);
  std::vector<Point> waiting = {pixel_of(state.cursor)};
  while (!waiting.empty()) {
    const Point pixel = waiting.back();
    waiting.pop_back();
    if (!is_inside(pixel) || screen_.pen_at(pixel) == pen || screen_.pen_at(pixel) == state.pen) {
      continue;
    }
    screen_.write(screen_.address_of(pixel), screen_.mask_of(pixel), ink, Access::replace);
    job_.duration += fill_pixel_time;
    const auto [x, y] = pixel;
    waiting.insert(waiting.end(), {{x - 1, y}, {x + 1, y}, {x, y - 1}, {x, y + 1}});
  }
}

}  // namespace byteyard::emu::cpc::firmware
