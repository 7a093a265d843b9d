#include "emu/cpc/firmware/control_codes.h"

#include <algorithm>
#include <utility>

#include "emu/cpc/firmware/call.h"

namespace byteyard::emu::cpc::firmware {
namespace {

enum Code : Byte {
  settle,
  print_symbol,
  disable_cursor,
  enable_cursor,
  set_mode,
  print_graphic,
  enable_text,
  bell,
  cursor_left,
  cursor_right,
  cursor_down,
  cursor_up,
  clear_window,
  carriage_return,
  set_paper,
  set_pen,
  clear_character,
  clear_line_start,
  clear_line_end,
  clear_window_start,
  clear_window_end,
  disable_text,
  set_transparent,
  set_access,
  swap_pens,
  define_symbol,
  set_window,
  escape,
  set_ink,
  set_border,
  home,
  locate,
};

constexpr Microseconds obey_time = 160;

void move_cursor(Text& text, Byte code) {
  const Cell before = text.stream().cursor;
  Cell& cursor = text.settle_cursor();
  switch (code) {
    case cursor_left: --cursor.column; break;
    case cursor_right: ++cursor.column; break;
    case cursor_up: --cursor.row; break;
    case cursor_down: ++cursor.row; break;
    case carriage_return: cursor.column = text.stream().window.left; break;
    default: break;
  }
  if (code == cursor_down) {
    text.state.transcript.line_feed();
  } else if (code == cursor_left || code == settle) {
    text.state.transcript.follow(before, cursor);
  }
}

// Every part includes the character under the cursor.
void clear_part(Text& text, Byte code) {
  const auto [column, row] = text.settle_cursor();
  const Box window = text.stream().window;
  const bool clears_start = code == clear_line_start || code == clear_window_start;
  const bool clears_end = code == clear_line_end || code == clear_window_end;
  text.clear({clears_start ? window.left : column, row, clears_end ? window.right : column, row});
  if (code == clear_window_start) {
    text.clear({window.left, window.top, window.right, row - 1});
  } else if (code == clear_window_end) {
    text.clear({window.left, row + 1, window.right, window.bottom});
  }
}

}  // namespace

int ControlCodes::parameter_count(Byte code) {
  switch (code) {
    case print_symbol:
    case set_mode:
    case print_graphic:
    case set_paper:
    case set_pen:
    case set_transparent:
    case set_access: return 1;
    case set_border:
    case locate: return 2;
    case set_ink: return 3;
    case set_window: return 4;
    case define_symbol: return 9;
    default: return 0;
  }
}

void ControlCodes::output(Call& call, Byte code) {
  if (call.text.stream().uses_graphics) {
    call.write_graphic(code);
  } else if (count_ == 0 && code >= ' ') {
    call.text.write(code);
  } else {
    bytes_[count_++] = code;
    if (count_ > parameter_count(bytes_[0])) {
      count_ = 0;
      obey(call);
    }
  }
}

void ControlCodes::obey(Call& call) const {
  Text& text = call.text;
  Text::Stream& stream = text.stream();
  const Byte code = bytes_[0];
  const Byte first = bytes_[1];
  if (!stream.is_enabled && code != enable_text) {
    return;
  }
  call.job.duration += obey_time;
  switch (code) {
    case settle:
    case cursor_left:
    case cursor_right:
    case cursor_down:
    case cursor_up:
    case carriage_return: move_cursor(text, code); break;
    case clear_character:
    case clear_line_start:
    case clear_line_end:
    case clear_window_start:
    case clear_window_end: clear_part(text, code); break;
    case print_symbol: text.write(first); break;
    case print_graphic: call.write_graphic(first); break;
    case disable_cursor:
    case enable_cursor: stream.cursor_is_enabled = code == enable_cursor; break;
    case disable_text:
    case enable_text: stream.is_enabled = stream.cursor_is_enabled = code == enable_text; break;
    case set_mode: call.set_mode(first); break;
    case clear_window: text.clear_window(); break;
    case set_paper: stream.paper = call.screen.limit_pen(first); break;
    case set_pen: stream.pen = call.screen.limit_pen(first); break;
    case swap_pens: std::swap(stream.pen, stream.paper); break;
    case set_transparent: stream.is_transparent = (first & 1) != 0; break;
    case set_access: call.screen.state.access = static_cast<Access>(first & 3); break;
    case define_symbol: {
      Glyph glyph{};
      std::copy_n(bytes_.begin() + 2, glyph.size(), glyph.begin());
      text.state.matrices.set(call.memory, first, glyph);
      break;
    }
    case set_window: text.set_window({first, bytes_[3], bytes_[2], bytes_[4]}); break;
    case set_ink: call.inks.set(first & 0x0F, {bytes_[2], bytes_[3]}); break;
    case set_border: call.inks.set(GateArray::border_pen, {first, bytes_[2]}); break;
    case home: text.home(); break;
    case locate: stream.cursor = text.from_logical({first, bytes_[2]}); break;
    default: break;  // Escape does nothing, and the bell is silent.
  }
}

}  // namespace byteyard::emu::cpc::firmware
