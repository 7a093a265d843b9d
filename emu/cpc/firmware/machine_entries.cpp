// The machine pack, and the packs for sound and the cassette, which we mostly lack.

#include "emu/cpc/firmware/call.h"
#include "emu/cpc/firmware/jumpblock.h"

namespace byteyard::emu::cpc::firmware {
namespace {

void wait_flyback(Call& call) {
  call.job.ending = Job::Ending::return_at_flyback;
}

void set_mode(Call& call) {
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
  call.board.psg.set(call.cpu.a, low(call.cpu.bc));
}

void sound_reset(Call& call) {
  call.board.psg.set(Psg::mixer, Psg::all_channels_off);
  for (int channel = 0; channel < Psg::channel_count; ++channel) {
    call.board.psg.set(Psg::first_volume + channel, 0);
  }
}

constexpr Entry entries[] = {
    {0xBC65, "CAS INITIALISE"},
    {0xBC68, "CAS SET SPEED"},
    {0xBC6B, "CAS NOISY"},
    {0xBC6E, "CAS START MOTOR"},
    {0xBC71, "CAS STOP MOTOR"},
    {0xBC74, "CAS RESTORE MOTOR"},
    {0xBC77, "CAS IN OPEN"},
    {0xBC7A, "CAS IN CLOSE"},
    {0xBC7D, "CAS IN ABANDON"},
    {0xBC80, "CAS IN CHAR"},
    {0xBC83, "CAS IN DIRECT"},
    {0xBC86, "CAS RETURN"},
    {0xBC89, "CAS TEST EOF"},
    {0xBC8C, "CAS OUT OPEN"},
    {0xBC8F, "CAS OUT CLOSE"},
    {0xBC92, "CAS OUT ABANDON"},
    {0xBC95, "CAS OUT CHAR"},
    {0xBC98, "CAS OUT DIRECT"},
    {0xBC9B, "CAS CATALOG"},
    {0xBC9E, "CAS WRITE"},
    {0xBCA1, "CAS READ"},
    {0xBCA4, "CAS CHECK"},
    {0xBCA7, "SOUND RESET", 800, sound_reset},
    {0xBCAA, "SOUND QUEUE"},
    {0xBCAD, "SOUND CHECK"},
    {0xBCB0, "SOUND ARM EVENT"},
    {0xBCB3, "SOUND RELEASE"},
    {0xBCB6, "SOUND HOLD"},
    {0xBCB9, "SOUND CONTINUE"},
    {0xBCBC, "SOUND AMPL ENVELOPE"},
    {0xBCBF, "SOUND TONE ENVELOPE"},
    {0xBCC2, "SOUND A ADDRESS"},
    {0xBCC5, "SOUND T ADDRESS"},
    {0xBD13, "MC BOOT PROGRAM"},
    {0xBD16, "MC START PROGRAM"},
    {0xBD19, "MC WAIT FLYBACK", 50, wait_flyback},
    {0xBD1C, "MC SET MODE", 105, set_mode},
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
  return entries;
}

}  // namespace byteyard::emu::cpc::firmware
