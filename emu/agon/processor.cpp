// The eZ80 is compiled here alone, since it takes long.
#include "emu/agon/board.h"
#include "emu/cpu/z80/ez80/ez80.h"

namespace byteyard::emu::agon {

void Board::run(Cycles deadline) {
  ez80::run(cpu, *this, deadline);
}

void Board::interrupt(Long handler) {
  ez80::interrupt(cpu, *this, handler);
}

}  // namespace byteyard::emu::agon
