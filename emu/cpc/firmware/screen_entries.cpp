#include "emu/cpc/firmware/call.h"

namespace byteyard::emu::cpc::firmware {
namespace {

Cell cell_in_hl(const Call& call) {
  return {high(call.cpu.hl), low(call.cpu.hl)};
}

Box box_in_hl_and_de(const Call& call) {
  return {high(call.cpu.hl), low(call.cpu.hl), high(call.cpu.de), low(call.cpu.de)};
}

void reset_screen(Call& call) {
  call.inks = {};
  call.screen.state.access = Access::replace;
}

// Unlike SCR SET MODE, this leaves the text and graphics packs as they are.
void initialise_screen(Call& call) {
  reset_screen(call);
  call.screen.state = {};
  call.screen.clear();
  call.configure(GateArray::mode_bits, call.screen.state.mode);
}

void set_offset(Call& call) {
  call.screen.set_position(call.screen.state.base, call.cpu.hl);
  call.screen.show_position();
}

void set_base(Call& call) {
  call.screen.set_position(call.cpu.a, call.screen.state.offset);
  call.screen.show_position();
}

void get_location(Call& call) {
  call.cpu.a = call.screen.state.base;
  call.cpu.hl = call.screen.state.offset;
}

void set_position(Call& call) {
  call.screen.set_position(call.cpu.a, call.cpu.hl);
  get_location(call);
}

void get_mode(Call& call) {
  call.cpu.a = call.screen.state.mode;
  call.set_carry(call.cpu.a == 0);
  call.set_zero(call.cpu.a == 1);
}

void char_limits(Call& call) {
  call.cpu.bc = join(call.screen.whole().right, call.screen.whole().bottom);
}

void char_position(Call& call) {
  call.cpu.hl = call.screen.address_of(cell_in_hl(call));
  z80::set_high(call.cpu.bc, call.screen.bytes_in_character());
}

void dot_position(Call& call) {
  const Point point{call.cpu.de, call.cpu.hl};
  call.cpu.hl = call.screen.address_of(point);
  call.cpu.bc = join(pixels_in_byte(call.screen.state.mode) - 1, call.screen.mask_of(point));
}

template <int Bytes>
void step_along(Call& call) {
  call.cpu.hl = Screen::along(call.cpu.hl, Bytes);
}

Inks::Pair pair_in(Word pair) {
  return {high(pair), low(pair)};
}
Word word_of(Inks::Pair pair) {
  return join(pair.first, pair.second);
}

void set_ink_colours(Call& call) {
  call.inks.set(call.cpu.a & 0x0F, pair_in(call.cpu.bc));
}
void get_ink(Call& call) {
  call.cpu.bc = word_of(call.inks.get(call.cpu.a & 0x0F));
}
void set_border_colours(Call& call) {
  call.inks.set(GateArray::border_pen, pair_in(call.cpu.bc));
}
void get_border(Call& call) {
  call.cpu.bc = word_of(call.inks.get(GateArray::border_pen));
}
void fill_box(Call& call) {
  call.screen.fill(box_in_hl_and_de(call), call.cpu.a);
}

void flood_box(Call& call) {
  call.screen.flood(call.cpu.hl, high(call.cpu.de), low(call.cpu.de), low(call.cpu.bc));
}

void char_invert(Call& call) {
  call.screen.invert(cell_in_hl(call), high(call.cpu.bc) ^ low(call.cpu.bc));
}

void hardware_roll(Call& call) {
  call.screen.roll_screen(high(call.cpu.bc) != 0, call.cpu.a);
}

void software_roll(Call& call) {
  call.screen.roll_box(box_in_hl_and_de(call), high(call.cpu.bc) != 0, call.cpu.a);
}

void unpack(Call& call) {
  Word destination = call.cpu.de;
  for (const Byte row : read_glyph(call.memory, call.cpu.hl)) {
    for (int byte = 0; byte < call.screen.bytes_in_character(); ++byte) {
      call.memory.poke(destination++, call.screen.spread(row, byte));
    }
  }
}

void repack(Call& call) {
  write_glyph(call.memory, call.cpu.de, call.screen.gather(cell_in_hl(call), call.cpu.a));
}

void set_write_mode(Call& call) {
  call.screen.state.access = static_cast<Access>(call.cpu.a & 3);
}

void write_pixels(Call& call) {
  call.screen.write(call.cpu.hl, low(call.cpu.bc), high(call.cpu.bc), Access::replace);
}

void horizontal(Call& call) {
  for (int x = call.cpu.de; x <= call.cpu.bc; ++x) {
    call.screen.plot({x, call.cpu.hl}, call.cpu.a);
    call.job.duration += 30;
  }
}

void vertical(Call& call) {
  for (int y = low(call.cpu.hl); y <= low(call.cpu.bc); ++y) {
    call.screen.plot({call.cpu.de, y}, call.cpu.a);
    call.job.duration += 64;
  }
}

constexpr Entry screen_table[] = {
    {0xBBFF, "SCR INITIALISE", 1000, initialise_screen},
    {0xBC02, "SCR RESET", 500, reset_screen},
    {0xBC05, "SCR SET OFFSET", 173, set_offset},
    {0xBC08, "SCR SET BASE", 173, set_base},
    {0xBC0B, "SCR GET LOCATION", 95, get_location},
    {0xBC0E, "SCR SET MODE", 100, [](Call& call) { call.set_mode(call.cpu.a); }},
    {0xBC11, "SCR GET MODE", 94, get_mode},
    {0xBC14, "SCR CLEAR", 200, [](Call& call) { call.screen.clear(); }},
    {0xBC17, "SCR CHAR LIMITS", 110, char_limits},
    {0xBC1A, "SCR CHAR POSITION", 189, char_position},
    {0xBC1D, "SCR DOT POSITION", 229, dot_position},
    {0xBC20, "SCR NEXT BYTE", 90, step_along<1>},
    {0xBC23, "SCR PREV BYTE", 90, step_along<-1>},
    {0xBC26, "SCR NEXT LINE", 95,
     [](Call& call) { call.cpu.hl = Screen::line_below(call.cpu.hl); }},
    {0xBC29, "SCR PREV LINE", 95,
     [](Call& call) { call.cpu.hl = Screen::line_above(call.cpu.hl); }},
    {0xBC2C, "SCR INK ENCODE", 262,
     [](Call& call) { call.cpu.a = call.screen.encode(call.cpu.a); }},
    {0xBC2F, "SCR INK DECODE", 275,
     [](Call& call) { call.cpu.a = call.screen.decode(call.cpu.a); }},
    {0xBC32, "SCR SET INK", 176, set_ink_colours},
    {0xBC35, "SCR GET INK", 400, get_ink},
    {0xBC38, "SCR SET BORDER", 172, set_border_colours},
    {0xBC3B, "SCR GET BORDER", 400, get_border},
    {0xBC3E, "SCR SET FLASHING", 90, [](Call& call) { call.inks.periods = pair_in(call.cpu.hl); }},
    {0xBC41, "SCR GET FLASHING", 90, [](Call& call) { call.cpu.hl = word_of(call.inks.periods); }},
    {0xBC44, "SCR FILL BOX", 250, fill_box},
    {0xBC47, "SCR FLOOD BOX", 90, flood_box},
    {0xBC4A, "SCR CHAR INVERT", 110, char_invert},
    {0xBC4D, "SCR HW ROLL", 400, hardware_roll},
    {0xBC50, "SCR SW ROLL", 400, software_roll},
    {0xBC53, "SCR UNPACK", 700, unpack},
    {0xBC56, "SCR REPACK", 2500, repack},
    {0xBC59, "SCR ACCESS", 110, set_write_mode},
    {0xBC5C, "SCR PIXELS", 95, write_pixels},
    {0xBC5F, "SCR HORIZONTAL", 550, horizontal},
    {0xBC62, "SCR VERTICAL", 550, vertical},
    {0xBD55, "SCR SET POSITION", 105, set_position},
    {0xBDE5, "SCR READ"},
    {0xBDE8, "SCR WRITE"},
    {0xBDEB, "SCR MODE CLEAR"},
};

}  // namespace

std::span<const Entry> screen_entries() {
  return screen_table;
}

}  // namespace byteyard::emu::cpc::firmware
