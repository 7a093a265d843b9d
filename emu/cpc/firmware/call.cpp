#include "emu/cpc/firmware/call.h"

namespace byteyard::emu::cpc::firmware {

Call::Call(Variables& variables, Board& board)
    : variables(variables),
      board(board),
      cpu(board.cpu),
      memory(board.memory),
      inks(variables.inks),
      keys(variables.keys),
      events(variables.events),
      sounds(variables.sounds),
      disc(variables.disc),
      job{board},
      screen(variables.screen, job),
      graphics(variables.graphics, screen, job),
      text(variables.text, screen, job) {}

void Call::set_mode(int mode) {
  mode &= GateArray::mode_bits;
  if (mode == 3) {
    return;
  }
  screen.state.mode = mode;
  screen.clear();
  configure(GateArray::mode_bits, mode);
  inks.mark_changed();
  graphics.fit_to_mode();
  text.fit_to_mode();
  variables.control_codes.reset();
  job.duration += 17000;
}

void Call::write_graphic(Byte code) {
  const auto cell = [&] {
    // Far from any text row, so that the two kinds of text never share a line.
    constexpr int first_row = 0x10000;
    const Point pixel = graphics.pixel_of(graphics.state.cursor);
    return Cell{pixel.x >> 3, first_row + pixel.y};
  };
  const Cell before = cell();
  graphics.draw_glyph(text.matrix(code));
  text.state.transcript.print(code, before, cell());
}

void Call::go_on_to(Word address) {
  cpu.sp -= 2;
  memory.poke_word(cpu.sp, address);
}

// The real firmware keeps the Gate Array's port in B' and its setting in C', and programs change
// the setting there. One that uses BC' for something else would crash a 6128, but runs here.
Byte Call::configure(Byte bits, Byte values) {
  constexpr Word setting_bits = 0x0F;
  constexpr Word firmware_bc = Board::gate_array_port | GateArray::configure;
  const bool is_in_registers = (cpu.alternate_bc & ~setting_bits) == firmware_bc;
  const Byte before = is_in_registers ? low(cpu.alternate_bc) : variables.configuration;
  variables.configuration = GateArray::configure | (before & ~bits) | (values & bits);
  if (is_in_registers) {
    z80::set_low(cpu.alternate_bc, variables.configuration);
  }
  board.video.gate_array.write(variables.configuration, memory);
  return before;
}

}  // namespace byteyard::emu::cpc::firmware
