#include <utility>

#include "emu/cpc/firmware/call.h"

namespace byteyard::emu::cpc::firmware {
namespace {

// A visible cursor is lifted off the screen for the length of a routine that might disturb it.
template <void (*Routine)(Call&)>
void under_cursor(Call& call) {
  call.text.invert_cursor_if_shown();
  Routine(call);
  call.text.invert_cursor_if_shown();
}

Cell cell_in(Word pair) {
  return {high(pair), low(pair)};
}
Word pair_of(Cell cell) {
  return join(cell.column, cell.row);
}

void reset_text(Call& call) {
  call.variables.control_codes.reset();
}

void initialise_text(Call& call) {
  reset_text(call);
  call.text.state.streams = {};
  call.text.state.selected = 0;
  call.text.state.matrices = {};
  call.text.fit_to_mode();
}

template <bool Enabled>
void allow_text(Call& call) {
  call.text.stream().is_enabled = call.text.stream().cursor_is_enabled = Enabled;
  reset_text(call);
}

template <bool Text::Stream::*Switch, bool On>
void turn(Call& call) {
  call.text.stream().*Switch = On;
}

template <bool Text::Stream::*Switch>
void set_switch(Call& call) {
  call.text.stream().*Switch = call.cpu.a != 0;
}

template <int Text::Stream::*Pen>
void set_text_pen(Call& call) {
  call.text.stream().*Pen = call.screen.limit_pen(call.cpu.a);
}

template <int Text::Stream::*Pen>
void get_text_pen(Call& call) {
  call.cpu.a = call.text.stream().*Pen;
}

void inverse(Call& call) {
  std::swap(call.text.stream().pen, call.text.stream().paper);
}
void get_back(Call& call) {
  call.cpu.a = call.text.stream().is_transparent ? 0xFF : 0;
}
void output(Call& call) {
  call.variables.control_codes.output(call, call.cpu.a);
}
void write_char(Call& call) {
  call.text.write(call.cpu.a);
}
void clear_text_window(Call& call) {
  call.text.clear_window();
}
void invert_cursor(Call& call) {
  call.text.invert_cursor();
}

void read_screen_char(Call& call) {
  const std::optional<Byte> code = call.text.read();
  call.cpu.a = code.value_or(0);
  call.set_carry(code.has_value());
}

void set_text_window(Call& call) {
  call.text.set_window({high(call.cpu.hl), low(call.cpu.hl), high(call.cpu.de), low(call.cpu.de)});
}

void get_window(Call& call) {
  const Box& window = call.text.stream().window;
  call.cpu.hl = join(window.left, window.top);
  call.cpu.de = join(window.right, window.bottom);
  call.set_carry(window != call.screen.whole());
}

template <int Cell::*Axis>
void set_axis(Call& call) {
  call.text.stream().cursor.*Axis = call.text.from_logical({call.cpu.a, call.cpu.a}).*Axis;
}

void set_cursor(Call& call) {
  call.text.stream().cursor = call.text.from_logical(cell_in(call.cpu.hl));
}

void get_cursor(Call& call) {
  call.cpu.hl = pair_of(call.text.to_logical(call.text.stream().cursor));
  call.cpu.a = call.text.stream().roll_count;
}

void validate(Call& call) {
  const auto [cell, roll] = call.text.place(call.text.from_logical(cell_in(call.cpu.hl)));
  call.cpu.hl = pair_of(call.text.to_logical(cell));
  call.set_carry(roll == Text::Roll::none);
  if (roll != Text::Roll::none) {
    z80::set_high(call.cpu.bc, roll == Text::Roll::up ? 0xFF : 0);
  }
}

void get_matrix(Call& call) {
  call.cpu.hl = call.text.state.matrices.address_of(call.cpu.a);
  call.set_carry(call.text.state.matrices.is_in_ram(call.cpu.a));
}

void set_matrix(Call& call) {
  const Glyph glyph = read_glyph(call.memory, call.cpu.hl);
  call.set_carry(call.text.state.matrices.set(call.memory, call.cpu.a, glyph));
}

void get_table(Call& call) {
  const auto& table = call.text.state.matrices.table();
  call.set_carry(table.has_value());
  if (table) {
    call.cpu.a = table->first_code;
    call.cpu.hl = table->address;
  }
}

// A first code above 255 asks for no table.
void set_table(Call& call) {
  std::optional<Matrices::Table> table;
  if (high(call.cpu.de) == 0) {
    table = {low(call.cpu.de), call.cpu.hl};
    call.job.duration += (256 - table->first_code) * 130;
  }
  get_table(call);
  call.text.state.matrices.set_table(call.memory, table);
}

void select_stream(Call& call) {
  call.cpu.a = std::exchange(call.text.state.selected, call.cpu.a % Text::stream_count);
}

void swap_streams(Call& call) {
  auto& streams = call.text.state.streams;
  std::swap(streams[high(call.cpu.bc) % Text::stream_count],
            streams[low(call.cpu.bc) % Text::stream_count]);
}

void ask_state(Call& call) {
  const Text::Stream& stream = call.text.stream();
  call.cpu.a = (stream.cursor_is_enabled ? 0 : 0x01) | (stream.cursor_is_on ? 0 : 0x02) |
               (stream.is_enabled ? 0 : 0x80);
}

using Stream = Text::Stream;

constexpr Entry text_table[] = {
    {0xBB4E, "TXT INITIALISE", 2500, initialise_text},
    {0xBB51, "TXT RESET", 850, reset_text},
    {0xBB54, "TXT VDU ENABLE", 160, under_cursor<allow_text<true>>},
    {0xBB57, "TXT VDU DISABLE", 150, under_cursor<allow_text<false>>},
    {0xBB5A, "TXT OUTPUT", 185, under_cursor<output>},
    {0xBB5D, "TXT WR CHAR", 110, under_cursor<write_char>},
    {0xBB60, "TXT RD CHAR", 200, under_cursor<read_screen_char>},
    {0xBB63, "TXT SET GRAPHIC", 90, set_switch<&Stream::uses_graphics>},
    {0xBB66, "TXT WIN ENABLE", 260, under_cursor<set_text_window>},
    {0xBB69, "TXT GET WINDOW", 100, get_window},
    {0xBB6C, "TXT CLEAR WINDOW", 350, under_cursor<clear_text_window>},
    {0xBB6F, "TXT SET COLUMN", 140, under_cursor<set_axis<&Cell::column>>},
    {0xBB72, "TXT SET ROW", 140, under_cursor<set_axis<&Cell::row>>},
    {0xBB75, "TXT SET CURSOR", 147, under_cursor<set_cursor>},
    {0xBB78, "TXT GET CURSOR", 120, get_cursor},
    {0xBB7B, "TXT CUR ENABLE", 140, under_cursor<turn<&Stream::cursor_is_enabled, true>>},
    {0xBB7E, "TXT CUR DISABLE", 130, under_cursor<turn<&Stream::cursor_is_enabled, false>>},
    {0xBB81, "TXT CUR ON", 160, under_cursor<turn<&Stream::cursor_is_on, true>>},
    {0xBB84, "TXT CUR OFF", 150, under_cursor<turn<&Stream::cursor_is_on, false>>},
    {0xBB87, "TXT VALIDATE", 180, validate},
    {0xBB8A, "TXT PLACE CURSOR", 180, invert_cursor},
    {0xBB8D, "TXT REMOVE CURSOR", 180, invert_cursor},
    {0xBB90, "TXT SET PEN", 315, under_cursor<set_text_pen<&Stream::pen>>},
    {0xBB93, "TXT GET PEN", 283, get_text_pen<&Stream::pen>},
    {0xBB96, "TXT SET PAPER", 315, under_cursor<set_text_pen<&Stream::paper>>},
    {0xBB99, "TXT GET PAPER", 283, get_text_pen<&Stream::paper>},
    {0xBB9C, "TXT INVERSE", 130, under_cursor<inverse>},
    {0xBB9F, "TXT SET BACK", 100, set_switch<&Stream::is_transparent>},
    {0xBBA2, "TXT GET BACK", 100, get_back},
    {0xBBA5, "TXT GET MATRIX", 150, get_matrix},
    {0xBBA8, "TXT SET MATRIX", 210, set_matrix},
    {0xBBAB, "TXT SET M TABLE", 150, set_table},
    {0xBBAE, "TXT GET M TABLE", 100, get_table},
    {0xBBB1, "TXT GET CONTROLS"},
    {0xBBB4, "TXT STR SELECT", 350, select_stream},
    {0xBBB7, "TXT SWAP STREAMS", 800, swap_streams},
    {0xBD40, "TXT ASK STATE", 90, ask_state},
    {0xBDCD, "TXT DRAW CURSOR"},
    {0xBDD0, "TXT UNDRAW CURSOR"},
    {0xBDD3, "TXT WRITE CHAR"},
    {0xBDD6, "TXT UNWRITE"},
    {0xBDD9, "TXT OUT ACTION"},
};

}  // namespace

std::span<const Entry> text_entries() {
  return text_table;
}

}  // namespace byteyard::emu::cpc::firmware
