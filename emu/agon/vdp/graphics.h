#pragma once

#include <vector>

#include "emu/agon/vdp/display.h"

// Graphics coordinates, PLOT and bitmaps.
namespace byteyard::emu::agon::graphics {

Point to_pixel(const Display& display, Point point);
void move_to_pixel(Display& display, Point pixel);
void set_origin(Display& display, Point origin);
void set_origin_to_pixel(Display& display, Point pixel);
void set_viewport(Display& display, const Rectangle& pixels);

// The corners that PLOT &D8 has gathered. Any other command closes the path and fills it.
struct Path {
  std::vector<Point> corners;
  Byte code = 0;
};

// False if the code names no shape.
bool plot(Display& display, Path& path, Byte code, Point point);
void close_path(Display& display, Path& path);

// With a `stencil`, every dot that is not transparent is drawn as that.
void draw_bitmap(Screen& screen, const Buffer& buffer, Point corner, const Rectangle& clip,
                 Paint paint, std::optional<Byte> stencil = std::nullopt);
// Makes a bitmap of the rectangle between the last two points.
void capture_bitmap(Display& display, Word id);

}  // namespace byteyard::emu::agon::graphics
