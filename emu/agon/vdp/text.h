#pragma once

#include <optional>

#include "emu/agon/vdp/display.h"

// Characters and the cursor. Under VDU 5 these act at the graphics cursor.
namespace byteyard::emu::agon::text {

void reset_glyphs(Display& display);
FontSize font_size(const Display& display);

void print(Display& display, Byte code);
void rub_out(Display& display);
void clear(Display& display);

void back(Display& display);
void forward(Display& display);
void down(Display& display);
void up(Display& display);
void carriage_return(Display& display);
void home(Display& display);
void tab(Display& display, Point cell);
// To the cell with this corner on the screen, or home if that is outside the viewport.
void place_cursor(Display& display, Point corner);
void nudge(Display& display, Point pixels);

// Takes the columns and rows of VDU 28, or pixels.
void set_viewport_cells(Display& display, const Rectangle& cells);
void set_viewport(Display& display, const Rectangle& pixels);
void scroll(Display& display, Byte extent, Byte direction, int distance);

Point size_in_cells(const Display& display);
Point cursor_cell(const Display& display);
Point corner_of_cell(const Display& display, Point cell);
// What the text cursor covers. It is empty if the cursor is off.
Rectangle cursor_area(const Display& display);
// The character whose top left is at `corner`, or 0.
Byte recognise(Display& display, Point corner);

}  // namespace byteyard::emu::agon::text
