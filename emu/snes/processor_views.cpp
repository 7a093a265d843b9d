#include "emu/snes/processor_views.h"

namespace byteyard::emu::snes {

Flow Wdc65816View::next_flow() const {
  const State& state = console_->state();
  if (state.nmi.is_pending() || (state.irq.is_raised() && !state.cpu.irq_disable)) {
    return Flow::call_or_return;
  }
  switch (code_byte(0)) {
    case 0x00:  // brk
    case 0x02:  // cop
    case 0x20:  // jsr
    case 0x22:  // jsl
    case 0xFC:  // jsr (a,x)
    case 0x40:  // rti
    case 0x60:  // rts
    case 0x6B:  // rtl
      return Flow::call_or_return;
    case 0x6C:  // jmp (a)
    case 0x7C:  // jmp (a,x)
    case 0xDC:  // jml [a]
      return Flow::computed_jump;
    default: return Flow::other;
  }
}

Flow Spc700View::next_flow() const {
  constexpr Byte tcall_column = 0x01;
  switch (code_byte(0)) {
    case 0x0F:  // brk
    case 0x3F:  // call
    case 0x4F:  // pcall
    case 0x6F:  // ret
    case 0x7F:  // reti
      return Flow::call_or_return;
    case 0x1F:  // jmp [a+x]
      return Flow::computed_jump;
    default: return (code_byte(0) & 0x0F) == tcall_column ? Flow::call_or_return : Flow::other;
  }
}

}  // namespace byteyard::emu::snes
