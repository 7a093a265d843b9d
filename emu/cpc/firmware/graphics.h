#pragma once

#include "emu/cpc/firmware/screen.h"

namespace byteyard::emu::cpc::firmware {

// The graphics pack. Users' coordinates are 640 by 400 in every mode, from a movable origin.
class Graphics {
 public:
  // Pixels, with both ends included.
  struct Range {
    int first = 0;
    int last = 0;

    bool contains(int value) const { return value >= first && value <= last; }
  };

  struct Style {
    bool is_transparent = false;
    bool draws_first_point = true;
    Byte line_mask = 0xFF;
  };

  struct State {
    Point origin;
    Point cursor;
    Range across;
    Range up;
    int pen = 1;
    int paper = 0;
    Style style;
  };

  Graphics(State& state, Screen& screen, Job& job) : state(state), screen_(screen), job_(job) {}

  // The width of a pixel in users' units. Its height is always two.
  int pixel_width() const { return screen_.bytes_in_character(); }

  void fit_to_mode();
  void set_origin(Point origin);
  void set_window_width(int one_edge, int other_edge);
  void set_window_height(int one_edge, int other_edge);
  void clear_window();

  Point from_cursor(Point distance) const;
  Point pixel_of(Point user) const;

  void plot(Point user);
  int test(Point user);
  void line_to(Point user);
  void draw_glyph(const Glyph& glyph);
  void fill(int pen);

  State& state;

 private:
  bool is_inside(Point pixel) const;
  void paint(Point pixel, bool is_foreground);

  Screen& screen_;
  Job& job_;
};

}  // namespace byteyard::emu::cpc::firmware
