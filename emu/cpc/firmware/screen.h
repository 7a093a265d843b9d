#pragma once

#include "emu/cpc/firmware/job.h"
#include "emu/cpc/pixels.h"
#include "emu/font/font.h"

namespace byteyard::emu::cpc::firmware {

// A character's place, from 0 at the top left.
struct Cell {
  int column = 0;
  int row = 0;

  bool operator==(const Cell&) const = default;
};

// Characters, with all four edges included.
struct Box {
  int left = 0;
  int top = 0;
  int right = 0;
  int bottom = 0;

  bool operator==(const Box&) const = default;
};

// A pixel's place, from 0 at the bottom left.
struct Point {
  int x = 0;
  int y = 0;
};

// How graphics combine with what is on the screen.
enum class Access { replace, exclusive_or, bitwise_and, bitwise_or };

// The screen pack: where pixels and characters lie in memory, and work on blocks of them.
// An `ink` here is a byte with one pen in all its pixels.
class Screen {
 public:
  static constexpr int bytes_in_line = 80;
  static constexpr int lines = 200;
  static constexpr int rows = 25;

  struct State {
    int mode = 1;
    Byte base = 0xC0;
    Word offset = 0;
    Access access = Access::replace;
  };

  Screen(State& state, Job& job) : state(state), job_(job), memory_(job.board.memory) {}

  int bytes_in_character() const { return 8 / pixels_in_byte(state.mode); }
  int columns() const { return bytes_in_line / bytes_in_character(); }
  Box whole() const { return {0, 0, columns() - 1, rows - 1}; }
  int limit_pen(int pen) const { return pen % pen_count(state.mode); }
  Byte encode(int pen) const { return solid_byte(state.mode, pen); }
  int decode(Byte ink) const { return pen_of(state.mode, ink, 0); }

  void set_position(Byte base, Word offset);
  void show_position() const { show_position(state.base, state.offset); }
  void show_position(Byte base, Word offset) const;

  Word address_of(Cell cell) const;
  Word address_of(Point point) const;
  Byte mask_of(Point point) const;
  static Word along(Word address, int bytes);
  static Word line_below(Word address);
  static Word line_above(Word address);

  void write(Word address, Byte mask, Byte ink, Access access);
  void plot(Point point, Byte ink) { write(address_of(point), mask_of(point), ink, state.access); }
  int pen_at(Point point) const;

  void clear();
  void flood(Word address, int width, int height, Byte ink);
  void fill(Box box, Byte ink);
  void roll_screen(bool upwards, Byte ink);
  void roll_box(Box box, bool upwards, Byte ink);

  // The mask of the pixels that a glyph's row sets in one of a character's bytes.
  Byte spread(Byte row, int byte) const;
  // Draws the glyph's set pixels, and leaves the others as they are.
  void stamp(Cell cell, const Glyph& glyph, Byte ink);
  // The pixels of a character that have `ink`.
  Glyph gather(Cell cell, Byte ink) const;
  void invert(Cell cell, Byte bits);

  State& state;

 private:
  template <typename Visit>
  static void for_each_byte(Word corner, int width, int height, Visit visit);

  Job& job_;
  Memory& memory_;
};

}  // namespace byteyard::emu::cpc::firmware
