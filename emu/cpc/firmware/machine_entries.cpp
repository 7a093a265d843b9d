#include "emu/cpc/firmware/call.h"
#include "emu/cpc/firmware/jumpblock.h"

namespace byteyard::emu::cpc::firmware {
namespace {

void wait_flyback(Call& call) {
  call.job.ending = Job::Ending::return_at_flyback;
}

void set_hardware_mode(Call& call) {
  if (call.cpu.a < 3) {
    call.configure(GateArray::mode_bits, call.cpu.a);
  }
}

void screen_offset(Call& call) {
  call.screen.show_position(call.cpu.a, call.cpu.hl);
}

// DE points to the border's colour, then to one colour for each pen or one for them all.
template <int Stride>
void set_inks(Call& call) {
  set_hardware_colour(call.board, GateArray::border_pen, call.memory.peek(call.cpu.de));
  for (int pen = 0; pen < GateArray::border_pen; ++pen) {
    set_hardware_colour(call.board, pen, call.memory.peek(call.cpu.de + 1 + pen * Stride));
  }
}

void sound_register(Call& call) {
  call.board.set_sound(call.cpu.a, low(call.cpu.bc));
}

// Starts every pack afresh, then the program at HL. If that returns, it has ended.
void start_program(Call& call) {
  constexpr Word top_of_stack = 0xC000;
  constexpr Word initialisers[] = {0xBCC8, 0xBD37, 0xBB00, 0xBC65, 0xBBFF, 0xBB4E, 0xBBBA};
  const Word program = call.cpu.hl;
  for (const Word entry : initialisers) {
    entry_for(entry).routine(call);
  }
  call.cpu.sp = top_of_stack;
  call.go_on_to(trap::program_return);
  call.go_on_to(program == 0 ? trap::program_return : program);
}

constexpr Entry machine_table[] = {
    {0xBD13, "MC BOOT PROGRAM"},
    {0xBD16, "MC START PROGRAM", 20000, start_program},
    {0xBD19, "MC WAIT FLYBACK", 50, wait_flyback},
    {0xBD1C, "MC SET MODE", 105, set_hardware_mode},
    {0xBD1F, "MC SCREEN OFFSET", 140, screen_offset},
    {0xBD22, "MC CLEAR INKS", 620, set_inks<0>},
    {0xBD25, "MC SET INKS", 652, set_inks<1>},
    {0xBD28, "MC RESET PRINTER"},
    {0xBD2B, "MC PRINT CHAR"},
    {0xBD2E, "MC BUSY PRINTER"},
    {0xBD31, "MC SEND PRINTER"},
    {0xBD34, "MC SOUND REGISTER", 134, sound_register},
    {0xBD37, "JUMP RESTORE", 3000, [](Call& call) { restore_jumpblock(call.memory); }},
    {0xBD58, "MC PRINT TRANSLATION"},
    {0xBD5E, "TEXT INPUT"},
    {0xBDF1, "MC WAIT PRINTER"},
};

}  // namespace

std::span<const Entry> machine_entries() {
  return machine_table;
}

}  // namespace byteyard::emu::cpc::firmware
