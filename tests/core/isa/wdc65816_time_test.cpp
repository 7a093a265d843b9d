#include <gtest/gtest.h>

#include "core/isa/decoder.h"
#include "emu/cpu/wdc65816/wdc65816.h"

namespace byteyard::isa {
namespace {

namespace cpu = emu::wdc65816;

struct CountingBus {
  cpu::Byte opcode = 0;
  int cycles = 0;

  cpu::Byte fetch(cpu::Long address) {
    return address == 0x8000 ? (++cycles, opcode) : read(address);
  }
  cpu::Byte read(cpu::Long /*address*/) {
    ++cycles;
    return 0x10;
  }
  void write(cpu::Long /*address*/, cpu::Byte /*value*/) { ++cycles; }
  void idle() { ++cycles; }
  void halted() {}
};

TEST(Decoder, Each65816OpcodeTakesTheTimeThatTheProcessorDoes) {
  for (int opcode = 0; opcode < 256; ++opcode) {
    Time measured{100, 0};
    Time decoded{100, 0};
    const auto widen = [](Time& range, Time more) {
      range = {std::min(range.least, more.least), std::max(range.most, more.most)};
    };
    for (const int status : {0x00, 0xF3, 0x1F3}) {
      cpu::Registers registers{.pc = 0x8000, .emulation = status > 0xFF};
      registers.set_p(status);
      CountingBus bus{static_cast<cpu::Byte>(opcode)};
      cpu::step(registers, bus);
      widen(measured, {bus.cycles, bus.cycles});
      const std::vector<std::uint8_t> code = {bus.opcode, 0x10, 0x10, 0x10};
      Widths widths{status == 0, status == 0};
      widen(decoded, wdc65816_decoder.decode(code, 0x8000, widths).value().time);
    }
    EXPECT_EQ(decoded.least, measured.least) << std::hex << opcode;
    EXPECT_EQ(decoded.most, measured.most) << std::hex << opcode;
  }
}

}  // namespace
}  // namespace byteyard::isa
