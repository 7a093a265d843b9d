#include "emu/agon/vdp/text.h"

#include "emu/agon/vdp/graphics.h"

namespace byteyard::emu::agon::text {
namespace {

constexpr Byte pound = 0xA3;
constexpr Byte no_break_space = 0xA0;
constexpr Glyph pound_glyph{0x3C, 0x66, 0x60, 0xF8, 0x60, 0x60, 0xFE, 0x00};
constexpr Glyph missing_glyph{0x00, 0x7C, 0x44, 0x44, 0x44, 0x44, 0x7C, 0x00};

const Buffer* own_font(const Display& display) {
  const Buffer* buffer = display.buffers.find(display.context.font);
  return buffer != nullptr && buffer->font ? buffer : nullptr;
}

const Byte* rows_of(const Display& display, Byte code) {
  if (const Buffer* buffer = own_font(display)) {
    return &(*buffer->bytes)[code * buffer->font->height * buffer->font->bytes_per_row()];
  }
  return display.glyphs[code].data();
}

bool is_set(const Byte* rows, FontSize size, int x, int y) {
  return (rows[y * size.bytes_per_row() + x / 8] << x % 8 & 0x80) != 0;
}

// A viewport as the text sees it, whichever way that runs: x along the line, and y across.
class Page {
 public:
  Page(const Display& display, const Rectangle& viewport)
      : viewport_(viewport), font_(font_size(display)), behaviour_(display.context.behaviour) {}

  bool has(Byte bit) const { return (behaviour_ & bit) != 0; }
  Point cell() const { return turn({font_.width, font_.height}); }
  Point cells() const {
    return turn({std::max(viewport_.width() / font_.width, 1),
                 std::max(viewport_.height() / font_.height, 1)});
  }
  Point last() const { return {(cells().x - 1) * cell().x, (cells().y - 1) * cell().y}; }

  // Each of these two undoes itself.
  Point turn(Point size) const { return has(behaviour::vertical) ? Point{size.y, size.x} : size; }
  Point mirror(Point way) const {
    return {has(behaviour::leftwards) ? -way.x : way.x, has(behaviour::upwards) ? -way.y : way.y};
  }

  Point corner_of(Point position) const {
    const Point way = mirror(turn(position));
    return {home().x + way.x, home().y + way.y};
  }
  Point position_of(Point corner) const {
    return turn(mirror({corner.x - home().x, corner.y - home().y}));
  }

 private:
  Point home() const {
    const Point far = turn(last());
    return {viewport_.left + (has(behaviour::leftwards) ? far.x : 0),
            viewport_.top + (has(behaviour::upwards) ? far.y : 0)};
  }

  Rectangle viewport_;
  FontSize font_;
  Byte behaviour_;
};

Page text_page(const Display& display) {
  return {display, display.context.cursor.viewport};
}

// Whichever cursor is active. It is put back when this goes out of scope.
class Cursor {
 public:
  explicit Cursor(Display& display)
      : display_(display),
        is_graphic_(display.context.writes_at_graphics_cursor),
        page_(display,
              is_graphic_ ? display.context.graphics.viewport : display.context.cursor.viewport),
        at_(is_graphic_ ? page_.position_of(display.context.graphics.points[0])
                        : display.context.cursor.position) {}
  Cursor(const Cursor&) = delete;
  Cursor& operator=(const Cursor&) = delete;

  ~Cursor() {
    if (is_graphic_) {
      graphics::move_to_pixel(display_, corner());
    } else {
      display_.context.cursor.position = at_;
    }
  }

  Point corner() const { return page_.corner_of(at_); }
  void start_line() { at_.x = 0; }
  void home() { at_ = {}; }

  void wrap_if_past_end() {
    if (at_.x > page_.last().x && wraps()) {
      at_.x = 0;
      change_line(page_.cell().y);
    }
  }

  void forward(bool may_wait) {
    wrap_if_past_end();
    at_.x += page_.cell().x;
    if (!may_wait || !page_.has(behaviour::protects_scroll)) {
      wrap_if_past_end();
    }
  }

  void back() {
    at_.x -= page_.cell().x;
    if (at_.x < 0 && wraps()) {
      at_.x = page_.last().x;
      change_line(-page_.cell().y);
    }
  }

  void step_line(int direction) { change_line(direction * page_.cell().y); }

  void nudge(Point by) {
    at_.x = std::clamp(at_.x + by.x, 0, page_.last().x + page_.cell().x);
    wrap_if_past_end();
    change_line(by.y);
  }

 private:
  bool wraps() const { return !is_graphic_ || !page_.has(behaviour::runs_off_graphics_viewport); }

  void change_line(int distance) {
    at_.y += distance;
    const int inside = std::clamp(at_.y, 0, page_.last().y);
    if (at_.y == inside || !wraps()) {
      return;
    }
    if (is_graphic_ || page_.has(behaviour::wraps_instead_of_scrolling)) {
      at_.y = at_.y < 0 ? page_.last().y : 0;
      return;
    }
    Screen& screen = display_.screen;
    screen.scroll(display_.context.cursor.viewport, page_.mirror(page_.turn({0, inside - at_.y})),
                  screen.dot_of_logical(display_.context.text_paint.background));
    at_.y = inside;
  }

  Display& display_;
  bool is_graphic_;
  Page page_;
  Point at_;
};

void draw_glyph(Display& display, Point corner, Byte code) {
  const Context& context = display.context;
  const FontSize size = font_size(display);
  const bool is_graphic = context.writes_at_graphics_cursor;
  const Rectangle& clip = is_graphic ? context.graphics.viewport : context.cursor.viewport;
  if (const auto mapped = context.character_bitmaps.find(code);
      mapped != context.character_bitmaps.end()) {
    if (const Buffer* buffer = display.buffers.find_bitmap(mapped->second)) {
      corner.y += size.height - buffer->bitmap->height;
      graphics::draw_bitmap(display.screen, *buffer, corner, clip,
                            context.graphics_paint.foreground.paint);
      return;
    }
  }
  const Ink ink = display.ink(is_graphic ? context.graphics_paint.foreground
                                         : Brush{context.text_paint.foreground});
  const Ink paper =
      display.ink({context.text_paint.background, is_graphic ? Paint::none : Paint::set});
  const Byte* rows = rows_of(display, code);
  const Rectangle area = Rectangle::at(corner, size.width, size.height).within(clip);
  for (int y = area.top; y <= area.bottom; ++y) {
    Byte* dots = display.screen.row(y);
    for (int x = area.left; x <= area.right; ++x) {
      dots[x] = (is_set(rows, size, x - corner.x, y - corner.y) ? ink : paper).over(dots[x]);
    }
  }
  display.screen.work += size.width * size.height;
}

}  // namespace

void reset_glyphs(Display& display) {
  for (std::size_t code = 0; code < display.glyphs.size(); ++code) {
    display.glyphs[code] = code < 0x80 || code == no_break_space ? glyph(low(code)) : missing_glyph;
  }
  display.glyphs[pound] = pound_glyph;
}

FontSize font_size(const Display& display) {
  const Buffer* buffer = own_font(display);
  return buffer != nullptr ? *buffer->font : FontSize{};
}

void print(Display& display, Byte code) {
  Cursor cursor(display);
  if (!display.context.writes_at_graphics_cursor) {
    cursor.wrap_if_past_end();
  }
  draw_glyph(display, cursor.corner(), code);
  if ((display.context.behaviour & behaviour::stays) == 0) {
    cursor.forward(true);
  }
}

void rub_out(Display& display) {
  Cursor cursor(display);
  cursor.back();
  const Context& context = display.context;
  const FontSize size = font_size(display);
  const Rectangle cell = Rectangle::at(cursor.corner(), size.width, size.height);
  if (context.writes_at_graphics_cursor) {
    display.screen.fill(cell.within(context.graphics.viewport),
                        display.ink(context.graphics_paint.background));
  } else {
    display.screen.fill(cell.within(context.cursor.viewport),
                        display.ink({context.text_paint.background}));
  }
}

void clear(Display& display) {
  Context& context = display.context;
  display.screen.fill(context.cursor.viewport, display.ink({context.text_paint.background}));
  context.cursor.position = {};
}

void back(Display& display) {
  Cursor(display).back();
}

void forward(Display& display) {
  Cursor(display).forward(false);
}

void down(Display& display) {
  Cursor(display).step_line(1);
}

void up(Display& display) {
  Cursor(display).step_line(-1);
}

void carriage_return(Display& display) {
  Cursor(display).start_line();
}

void home(Display& display) {
  Cursor(display).home();
}

void nudge(Display& display, Point pixels) {
  Cursor(display).nudge(pixels);
}

void tab(Display& display, Point cell) {
  const Page page = text_page(display);
  if (cell.x < page.cells().x && cell.y < page.cells().y) {
    display.context.cursor.position = {cell.x * page.cell().x, cell.y * page.cell().y};
  }
}

void set_viewport_cells(Display& display, const Rectangle& cells) {
  const FontSize size = font_size(display);
  set_viewport(display, Rectangle::at({cells.left * size.width, cells.top * size.height},
                                      cells.width() * size.width, cells.height() * size.height));
}

void set_viewport(Display& display, const Rectangle& pixels) {
  const Rectangle viewport = pixels.within(display.screen.bounds());
  if (viewport.is_empty()) {
    return;
  }
  TextCursor& cursor = display.context.cursor;
  const Point corner = text_page(display).corner_of(cursor.position);
  cursor.viewport = viewport;
  place_cursor(display, corner);
}

void place_cursor(Display& display, Point corner) {
  TextCursor& cursor = display.context.cursor;
  cursor.position =
      cursor.viewport.contains(corner) ? text_page(display).position_of(corner) : Point{};
}

void scroll(Display& display, Byte extent, Byte direction, int distance) {
  const Context& context = display.context;
  if (extent > 3 || direction > 7) {
    return;
  }
  const bool is_graphic = extent == 2 || (extent == 3 && context.writes_at_graphics_cursor);
  const Rectangle& viewport = is_graphic ? context.graphics.viewport : context.cursor.viewport;
  const int sign = direction % 2 == 0 ? 1 : -1;
  Point way = (direction & 2) == 0 ? Point{sign, 0} : Point{0, sign};
  if (direction >= 4) {
    const Page page = text_page(display);
    way = page.mirror(page.turn(way));
  }
  const FontSize step = distance == 0 ? font_size(display) : FontSize{distance, distance};
  Screen& screen = display.screen;
  screen.scroll(extent == 1 ? screen.bounds() : viewport, {way.x * step.width, way.y * step.height},
                screen.dot_of_logical(context.text_paint.background));
}

Point size_in_cells(const Display& display) {
  return text_page(display).cells();
}

Point cursor_cell(const Display& display) {
  const Point cell = text_page(display).cell();
  const Point position = display.context.cursor.position;
  return {position.x / cell.x, position.y / cell.y};
}

Point corner_of_cell(const Display& display, Point cell) {
  const Page page = text_page(display);
  return page.corner_of({cell.x * page.cell().x, cell.y * page.cell().y});
}

Rectangle cursor_area(const Display& display) {
  const TextCursor& cursor = display.context.cursor;
  if (!cursor.is_visible || display.context.writes_at_graphics_cursor) {
    return {};
  }
  const FontSize size = font_size(display);
  return cursor.shape.within(Rectangle::at({}, size.width, size.height))
      .moved(text_page(display).corner_of(cursor.position))
      .within(cursor.viewport);
}

Byte recognise(Display& display, Point corner) {
  Screen& screen = display.screen;
  const FontSize size = font_size(display);
  if (!screen.bounds().contains(corner) ||
      !screen.bounds().contains({corner.x + size.width - 1, corner.y + size.height - 1})) {
    return 0;
  }
  const Byte paper = screen.dot_of_logical(display.context.text_paint.background);
  const auto matches = [&](const Byte* rows) {
    for (int y = 0; y < size.height; ++y) {
      for (int x = 0; x < size.width; ++x) {
        ++screen.work;
        if (is_set(rows, size, x, y) == (screen.dot({corner.x + x, corner.y + y}) == paper)) {
          return false;
        }
      }
    }
    return true;
  };
  for (int code = ' '; code < 256; ++code) {
    if (matches(rows_of(display, low(code)))) {
      return low(code);
    }
  }
  return 0;
}

}  // namespace byteyard::emu::agon::text
