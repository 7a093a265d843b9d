#include <cstdint>

#include "emu/cpc/firmware/call.h"

namespace byteyard::emu::cpc::firmware {
namespace {

// X is in DE and Y in HL, both signed.
Point absolute(const Call& call) {
  return {static_cast<std::int16_t>(call.cpu.de), static_cast<std::int16_t>(call.cpu.hl)};
}

Point relative(const Call& call) {
  return call.graphics.from_cursor(absolute(call));
}

void answer(Call& call, int de, int hl) {
  call.cpu.de = de;
  call.cpu.hl = hl;
}

void answer(Call& call, Point point) {
  answer(call, point.x, point.y);
}

using Target = Point (*)(const Call&);

template <Target Where>
void move(Call& call) {
  call.graphics.state.cursor = Where(call);
}

template <Target Where>
void plot(Call& call) {
  call.graphics.plot(Where(call));
}

template <Target Where>
void test(Call& call) {
  call.cpu.a = call.graphics.test(Where(call));
}

template <Target Where>
void line(Call& call) {
  call.graphics.line_to(Where(call));
}

template <int Graphics::State::*Pen>
void set_graphics_pen(Call& call) {
  call.graphics.state.*Pen = call.screen.limit_pen(call.cpu.a);
}

template <int Graphics::State::*Pen>
void get_graphics_pen(Call& call) {
  call.cpu.a = call.graphics.state.*Pen;
}

void reset_graphics(Call& call) {
  call.graphics.state.style = {};
}

void initialise_graphics(Call& call) {
  call.graphics.state = {};
  call.graphics.fit_to_mode();
}

void set_defaults(Call& call) {
  reset_graphics(call);
  call.screen.state.access = Access::replace;
}

void set_width(Call& call) {
  call.graphics.set_window_width(absolute(call).x, absolute(call).y);
}
void set_height(Call& call) {
  call.graphics.set_window_height(absolute(call).x, absolute(call).y);
}

void get_width(Call& call) {
  const auto [left, right] = call.graphics.state.across;
  const int width = call.graphics.pixel_width();
  answer(call, left * width, (right + 1) * width - 1);
}

void get_height(Call& call) {
  const auto [bottom, top] = call.graphics.state.up;
  answer(call, top * 2, bottom * 2 + 1);
}

void set_back(Call& call) {
  call.graphics.state.style.is_transparent = call.cpu.a != 0;
}
void set_first(Call& call) {
  call.graphics.state.style.draws_first_point = call.cpu.a != 0;
}
void set_line_mask(Call& call) {
  call.graphics.state.style.line_mask = call.cpu.a;
}
void from_user(Call& call) {
  answer(call, call.graphics.pixel_of(absolute(call)));
}

// It needs none of the buffer that the caller lends, so it always finishes.
void fill(Call& call) {
  call.graphics.fill(call.cpu.a);
  call.set_carry(true);
}

constexpr Entry graphics_table[] = {
    {0xBBBA, "GRA INITIALISE", 1000, initialise_graphics},
    {0xBBBD, "GRA RESET", 220, reset_graphics},
    {0xBBC0, "GRA MOVE ABSOLUTE", 98, move<absolute>},
    {0xBBC3, "GRA MOVE RELATIVE", 135, move<relative>},
    {0xBBC6, "GRA ASK CURSOR", 98, [](Call& call) { answer(call, call.graphics.state.cursor); }},
    {0xBBC9, "GRA SET ORIGIN", 115, [](Call& call) { call.graphics.set_origin(absolute(call)); }},
    {0xBBCC, "GRA GET ORIGIN", 98, [](Call& call) { answer(call, call.graphics.state.origin); }},
    {0xBBCF, "GRA WIN WIDTH", 220, set_width},
    {0xBBD2, "GRA WIN HEIGHT", 190, set_height},
    {0xBBD5, "GRA GET W WIDTH", 130, get_width},
    {0xBBD8, "GRA GET W HEIGHT", 110, get_height},
    {0xBBDB, "GRA CLEAR WINDOW", 450, [](Call& call) { call.graphics.clear_window(); }},
    {0xBBDE, "GRA SET PEN", 275, set_graphics_pen<&Graphics::State::pen>},
    {0xBBE1, "GRA GET PEN", 283, get_graphics_pen<&Graphics::State::pen>},
    {0xBBE4, "GRA SET PAPER", 275, set_graphics_pen<&Graphics::State::paper>},
    {0xBBE7, "GRA GET PAPER", 283, get_graphics_pen<&Graphics::State::paper>},
    {0xBBEA, "GRA PLOT ABSOLUTE", 266, plot<absolute>},
    {0xBBED, "GRA PLOT RELATIVE", 300, plot<relative>},
    {0xBBF0, "GRA TEST ABSOLUTE", 603, test<absolute>},
    {0xBBF3, "GRA TEST RELATIVE", 640, test<relative>},
    {0xBBF6, "GRA LINE ABSOLUTE", 1140, line<absolute>},
    {0xBBF9, "GRA LINE RELATIVE", 1175, line<relative>},
    {0xBBFC, "GRA WR CHAR", 110, [](Call& call) { call.write_graphic(call.cpu.a); }},
    {0xBD43, "GRA DEFAULT", 160, set_defaults},
    {0xBD46, "GRA SET BACK", 90, set_back},
    {0xBD49, "GRA SET FIRST", 90, set_first},
    {0xBD4C, "GRA SET LINE MASK", 90, set_line_mask},
    {0xBD4F, "GRA FROM USER", 180, from_user},
    {0xBD52, "GRA FILL", 1000, fill},
    {0xBDDC, "GRA PLOT"},
    {0xBDDF, "GRA TEST"},
    {0xBDE2, "GRA LINE"},
};

}  // namespace

std::span<const Entry> graphics_entries() {
  return graphics_table;
}

}  // namespace byteyard::emu::cpc::firmware
