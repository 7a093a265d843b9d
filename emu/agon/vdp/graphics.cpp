#include "emu/agon/vdp/graphics.h"

#include <cmath>
#include <cstdlib>

namespace byteyard::emu::agon::graphics {
namespace {

using shapes::Pen;
using shapes::Slice;

constexpr int logical_width = 1280;
constexpr int logical_height = 1024;
constexpr std::size_t most_corners = 4096;

// The low three bits of a PLOT code.
enum class Action { move, foreground, inverse, background };
constexpr Byte absolute = 0x04;

enum Shape : Byte {
  point_shape = 0x40,
  line_fill_over_background = 0x48,
  triangle = 0x50,
  line_fill_right_to_background = 0x58,
  rectangle = 0x60,
  line_fill_to_foreground = 0x68,
  parallelogram = 0x70,
  line_fill_right_over_foreground = 0x78,
  flood_over_background = 0x80,
  flood_to_foreground = 0x88,
  circle = 0x90,
  disc = 0x98,
  arc = 0xA0,
  segment = 0xA8,
  sector = 0xB0,
  copy = 0xB8,
  ellipse = 0xC0,
  filled_ellipse = 0xC8,
  filled_path = 0xD8,
  bitmap = 0xE8,
};

Action action_of(Byte code) {
  return static_cast<Action>(code & 3);
}

Point wrap(Point point) {
  return {static_cast<std::int16_t>(point.x), static_cast<std::int16_t>(point.y)};
}

Point scale(const Display& display, Point point) {
  if (!display.context.graphics.is_logical) {
    return point;
  }
  const ScreenMode& mode = display.screen.mode();
  return {point.x * mode.width / logical_width, point.y * mode.height / logical_height};
}

// Between pixels from the top left and pixels from where the coordinates start, either way.
Point flip(const Display& display, Point point) {
  const bool is_logical = display.context.graphics.is_logical;
  return {point.x, is_logical ? display.screen.mode().height - 1 - point.y : point.y};
}

Pen pen_for(Display& display, Byte code) {
  const GraphicsPaint& paint = display.context.graphics_paint;
  Brush brush = action_of(code) == Action::background ? paint.background : paint.foreground;
  brush.paint = action_of(code) == Action::inverse ? Paint::invert : brush.paint;
  return {display.screen, display.context.graphics.viewport, display.ink(brush)};
}

void draw_line(Display& display, const Pen& pen, Byte code) {
  GraphicsPaint& paint = display.context.graphics_paint;
  const auto& points = display.context.graphics.points;
  const bool is_dotted = (code & 0x10) != 0;
  const shapes::LineStyle style{(code & 0x20) != 0, (code & 0x08) != 0, paint.line_thickness,
                                is_dotted ? &paint.pattern : nullptr};
  if (is_dotted && !style.omits_first) {
    paint.pattern.position = 0;
  }
  shapes::line(pen, points[1], points[0], style);
}

void fill_line(Display& display, const Pen& pen, shapes::Spread spread, bool also_leftwards) {
  const Point from = display.context.graphics.points[0];
  const int right = shapes::reach(pen, from, 1, spread);
  if (right >= from.x) {
    pen.span(from.y, also_leftwards ? shapes::reach(pen, from, -1, spread) : from.x, right);
    move_to_pixel(display, {right, from.y});
  }
}

// In the modes whose pixels are twice as tall as wide, a circle is still round.
shapes::Ellipse circle_through(const Display& display, Point centre, Point edge) {
  const ScreenMode& mode = display.screen.mode();
  const double stretch = mode.width > 2 * mode.height ? 2 : 1;
  const double across = edge.x - centre.x;
  const double down = (edge.y - centre.y) * stretch;
  const double radius = std::sqrt(across * across + down * down);
  return {centre, radius, radius / stretch};
}

void draw_slice(const Display& display, const Pen& pen, Byte shape) {
  const auto [end, start, centre] = display.context.graphics.points;
  const Slice slice{shape == segment ? Slice::Kind::segment : Slice::Kind::sector,
                    {start.x - centre.x, start.y - centre.y},
                    {end.x - centre.x, end.y - centre.y}};
  shapes::ellipse(pen, circle_through(display, centre, start), shape != arc, slice);
}

void draw_ellipse(const Display& display, const Pen& pen, bool filled) {
  const auto [top, side, centre] = display.context.graphics.points;
  const double height = top.y - centre.y;
  const double shear = height == 0 ? 0 : (top.x - centre.x) / height;
  shapes::ellipse(pen, {centre, std::abs(1.0 * side.x - centre.x), std::abs(height), shear},
                  filled);
}

// The newest point is where the bottom left corner goes.
void copy_rectangle(Display& display, bool moves) {
  Screen& screen = display.screen;
  const Context& context = display.context;
  const auto [target, one, other] = context.graphics.points;
  const Rectangle whole = Rectangle::between(one, other);
  const Point by{target.x - whole.left, target.y - whole.bottom};
  const Rectangle source = whole.within(screen.bounds());
  const Rectangle area = source.moved(by).within(context.graphics.viewport);
  Bytes dots;
  for (int y = area.top; y <= area.bottom && !area.is_empty(); ++y) {
    const Byte* row = screen.row(y - by.y) + (area.left - by.x);
    dots.insert(dots.end(), row, row + area.width());
  }
  if (moves) {
    screen.fill(source.within(context.graphics.viewport),
                display.ink({context.graphics_paint.background.logical}));
  }
  for (int y = area.top; y <= area.bottom && !area.is_empty(); ++y) {
    std::copy_n(&dots[(y - area.top) * area.width()], area.width(), screen.row(y) + area.left);
  }
  screen.work += static_cast<int>(dots.size() / 8);
}

void plot_bitmap(Display& display, Byte code) {
  const Context& context = display.context;
  const Buffer* buffer = display.buffers.find_bitmap(context.bitmap);
  if (buffer == nullptr) {
    return;
  }
  Point corner = context.graphics.points[0];
  corner.y -= context.graphics.is_logical ? buffer->bitmap->height - 1 : 0;
  Paint paint =
      action_of(code) == Action::inverse ? Paint::invert : context.graphics_paint.foreground.paint;
  std::optional<Byte> stencil;
  if (action_of(code) == Action::background) {
    paint = context.graphics_paint.background.paint;
    stencil = display.screen.dot_of_logical(context.graphics_paint.background.logical);
  }
  draw_bitmap(display.screen, *buffer, corner, context.graphics.viewport, paint, stencil);
}

bool draw(Display& display, Byte code) {
  const Pen pen = pen_for(display, code);
  const auto& points = display.context.graphics.points;
  const auto [newest, middle, oldest] = points;
  const GraphicsPaint& paint = display.context.graphics_paint;
  const Byte foreground = display.screen.dot_of_logical(paint.foreground.logical);
  const Byte background = display.screen.dot_of_logical(paint.background.logical);
  const Byte shape = code & 0xF8;
  if (shape < point_shape) {
    draw_line(display, pen, code);
    return true;
  }
  switch (shape) {
    case point_shape: pen.point(newest); break;
    case line_fill_over_background: fill_line(display, pen, {background, true}, true); break;
    case line_fill_right_to_background: fill_line(display, pen, {background, false}, false); break;
    case line_fill_to_foreground: fill_line(display, pen, {foreground, false}, true); break;
    case line_fill_right_over_foreground: fill_line(display, pen, {foreground, true}, false); break;
    case triangle: shapes::polygon(pen, points); break;
    case rectangle: pen.fill(Rectangle::between(newest, middle)); break;
    case parallelogram: {
      const Point fourth{oldest.x + newest.x - middle.x, oldest.y + newest.y - middle.y};
      shapes::polygon(pen, std::array{oldest, middle, newest, fourth});
      break;
    }
    case flood_over_background: shapes::flood(pen, newest, {background, true}); break;
    case flood_to_foreground: shapes::flood(pen, newest, {foreground, false}); break;
    case circle:
    case disc: shapes::ellipse(pen, circle_through(display, middle, newest), shape == disc); break;
    case arc:
    case segment:
    case sector: draw_slice(display, pen, shape); break;
    case copy: copy_rectangle(display, action_of(code) == Action::foreground); break;
    case ellipse:
    case filled_ellipse: draw_ellipse(display, pen, shape == filled_ellipse); break;
    case bitmap: plot_bitmap(display, code); break;
    default: return false;
  }
  return true;
}

}  // namespace

Point to_pixel(const Display& display, Point point) {
  const Point origin = display.context.graphics.origin;
  const Point scaled = scale(display, point);
  return wrap(flip(display, {scaled.x + origin.x, scaled.y + origin.y}));
}

void move_to_pixel(Display& display, Point pixel) {
  GraphicsPosition& position = display.context.graphics;
  position.points[0] = wrap(pixel);
  const Point flipped = flip(display, position.points[0]);
  Point point{flipped.x - position.origin.x, flipped.y - position.origin.y};
  if (position.is_logical) {
    // Away from zero, so that scaling it again gives the same pixel.
    const auto unscale = [](int pixels, int logical, int size) {
      return (pixels * logical + (pixels < 0 ? 1 - size : size - 1)) / size;
    };
    const ScreenMode& mode = display.screen.mode();
    point = {unscale(point.x, logical_width, mode.width),
             unscale(point.y, logical_height, mode.height)};
  }
  position.last = wrap(point);
}

void set_origin(Display& display, Point origin) {
  set_origin_to_pixel(display, flip(display, scale(display, origin)));
}

void set_origin_to_pixel(Display& display, Point pixel) {
  display.context.graphics.origin = flip(display, pixel);
  move_to_pixel(display, display.context.graphics.points[0]);
}

void set_viewport(Display& display, const Rectangle& pixels) {
  const Rectangle viewport = pixels.within(display.screen.bounds());
  if (!viewport.is_empty()) {
    display.context.graphics.viewport = viewport;
  }
}

bool plot(Display& display, Path& path, Byte code, Point point) {
  if ((code | absolute) != path.code) {
    close_path(display, path);
  }
  GraphicsPosition& position = display.context.graphics;
  const Point base = (code & absolute) != 0 ? Point{} : position.last;
  position.last = wrap({base.x + point.x, base.y + point.y});
  position.points = {to_pixel(display, position.last), position.points[0], position.points[1]};
  if (action_of(code) == Action::move) {
    return true;
  }
  if ((code & 0xF8) != filled_path) {
    return draw(display, code);
  }
  if (path.corners.empty()) {
    path = {{position.points[2], position.points[1]}, low(code | absolute)};
  }
  if (path.corners.size() < most_corners) {
    path.corners.push_back(position.points[0]);
  }
  return true;
}

void close_path(Display& display, Path& path) {
  if (!path.corners.empty()) {
    shapes::polygon(pen_for(display, path.code), path.corners);
    path.corners.clear();
  }
}

void draw_bitmap(Screen& screen, const Buffer& buffer, Point corner, const Rectangle& clip,
                 Paint paint, std::optional<Byte> stencil) {
  const Bitmap image = *buffer.bitmap;
  const Bytes& bytes = *buffer.bytes;
  const Rectangle area = Rectangle::at(corner, image.width, image.height).within(clip);
  if (area.is_empty()) {
    return;
  }
  for (int y = area.top; y <= area.bottom; ++y) {
    Byte* dots = screen.row(y);
    for (int x = area.left; x <= area.right; ++x) {
      if (const auto colour = image.colour(bytes, x - corner.x, y - corner.y)) {
        const Byte dot = stencil.value_or(screen.dot_of_physical(*colour));
        dots[x] = paint == Paint::set ? dot : screen.ink(dot, paint).over(dots[x]);
      }
    }
  }
  screen.work += area.width() * area.height();
}

void capture_bitmap(Display& display, Word id) {
  constexpr Byte opaque = 0xC0;
  Screen& screen = display.screen;
  const auto& points = display.context.graphics.points;
  const Rectangle area = Rectangle::between(points[0], points[1]).within(screen.bounds());
  if (area.is_empty()) {
    return;
  }
  Bytes bytes;
  for (int y = area.top; y <= area.bottom; ++y) {
    for (int x = area.left; x <= area.right; ++x) {
      bytes.push_back(opaque |
                      Bitmap::swap_red_and_blue(screen.physical_of_dot(screen.dot({x, y}))));
    }
  }
  screen.work += area.width() * area.height();
  display.buffers.replace(id, bytes);
  if (Buffer* buffer = display.buffers.find(id)) {
    buffer->bitmap = Bitmap{area.width(), area.height()};
  }
}

}  // namespace byteyard::emu::agon::graphics
