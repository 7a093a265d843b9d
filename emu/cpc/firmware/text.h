#pragma once

#include <array>
#include <optional>

#include "emu/cpc/firmware/matrices.h"
#include "emu/cpc/firmware/screen.h"
#include "emu/cpc/firmware/transcript.h"

namespace byteyard::emu::cpc::firmware {

// The text pack: eight streams, each with a window and a cursor. The cursor may rest outside its
// window, and is brought back only when it is needed, so the last column prints without a scroll.
class Text {
 public:
  static constexpr int stream_count = 8;

  struct Stream {
    Box window;
    Cell cursor;  // On the screen, not in the window.
    int pen = 1;
    int paper = 0;
    Byte roll_count = 0;
    bool is_enabled = true;
    bool is_transparent = false;
    bool uses_graphics = false;
    bool cursor_is_enabled = true;  // The program's switch.
    bool cursor_is_on = false;      // The system's switch.
  };

  struct State {
    std::array<Stream, stream_count> streams;
    int selected = 0;
    Matrices matrices;
    Transcript transcript;
  };

  enum class Roll { none, up, down };

  struct Placement {
    Cell cell;
    Roll roll = Roll::none;
  };

  Text(State& state, Screen& screen, Job& job) : state(state), screen_(screen), job_(job) {}

  Stream& stream() { return state.streams[state.selected]; }
  const Stream& stream() const { return state.streams[state.selected]; }

  void fit_to_mode();
  void set_window(Box corners);
  void clear_window();
  void clear(Box box);

  // Programs count from 1 at the window's top left corner.
  Cell from_logical(Cell logical) const;
  Cell to_logical(Cell cell) const;
  // Where a character meant for `cell` would go.
  Placement place(Cell cell) const;
  // Brings the cursor into the window, scrolling if need be, and returns it.
  Cell& settle_cursor();
  void home();

  void invert_cursor();
  void invert_cursor_if_shown();

  Glyph matrix(Byte code) const { return state.matrices.get(job_.board.memory, code); }
  void write(Byte code);
  std::optional<Byte> read();

  State& state;

 private:
  std::optional<Byte> find(const Glyph& glyph);

  Screen& screen_;
  Job& job_;
};

}  // namespace byteyard::emu::cpc::firmware
