#pragma once

#include <array>
#include <span>

#include "emu/agon/vdp/screen.h"

// The geometry of PLOT, in pixels. No shape paints a dot twice, so that XOR undoes it.
namespace byteyard::emu::agon::shapes {

struct Pen {
  Screen& screen;
  Rectangle clip;  // On the screen.
  Ink ink;

  void fill(const Rectangle& area) const { screen.fill(area.within(clip), ink); }
  void span(int y, int left, int right) const { fill({left, y, right, y}); }
  void point(Point at) const {
    ++screen.work;
    if (clip.contains(at)) {
      Byte& dot = screen.row(at.y)[at.x];
      dot = ink.over(dot);
    }
  }
};

struct DotPattern {
  std::array<Byte, 8> bits{0xAA, 0xAA, 0xAA, 0xAA, 0xAA, 0xAA, 0xAA, 0xAA};
  int length = 8;
  int position = 0;

  bool next() {
    const int index = position % length;
    position = index + 1;
    return (bits[index / 8] << index % 8 & 0x80) != 0;
  }
};

struct LineStyle {
  bool omits_first = false;
  bool omits_last = false;
  int thickness = 1;
  DotPattern* pattern = nullptr;  // Null for a solid line.
};

void line(const Pen& pen, Point from, Point to, const LineStyle& style);

// The right and bottom edges are left out, so that neighbours do not overlap.
void polygon(const Pen& pen, std::span<const Point> corners);

struct Ellipse {
  Point centre;
  double half_width = 0;
  double half_height = 0;
  double shear = 0;  // How far right each row lies of the one above.
};

// A part of a circle runs anticlockwise from `start` to `end`, both taken from the centre.
struct Slice {
  enum class Kind { whole, sector, segment };
  Kind kind = Kind::whole;
  Point start;
  Point end;
};

void ellipse(const Pen& pen, const Ellipse& shape, bool filled, const Slice& slice = {});

// A fill spreads over dots that are `dot`, or over those that are not.
struct Spread {
  Byte dot = 0;
  bool while_equal = true;

  bool covers(Byte other) const { return (other == dot) == while_equal; }
};

// The last column from `from` on, in the direction of `step`, that the spread covers.
int reach(const Pen& pen, Point from, int step, Spread spread);
void flood(const Pen& pen, Point seed, Spread spread);

}  // namespace byteyard::emu::agon::shapes
