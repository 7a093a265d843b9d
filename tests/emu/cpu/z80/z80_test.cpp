#include "emu/cpu/z80/z80.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <initializer_list>

#include "tests/emu/cpu/z80/flat_bus.h"

namespace byteyard::emu::z80 {
namespace {

class Z80 : public testing::Test {
 protected:
  // Puts `code` at #0100 and takes `steps` steps from there.
  void run(std::initializer_list<Byte> code, int steps = 1) {
    std::copy(code.begin(), code.end(), bus.ram.begin() + 0x100);
    cpu.pc = 0x100;
    bus.cycles.clear();
    for (int count = 0; count < steps; ++count) {
      step(cpu, bus);
    }
  }

  Word top_of_stack() const { return join(bus.ram[cpu.sp + 1], bus.ram[cpu.sp]); }

  Registers cpu{.sp = 0x8000};
  FlatBus bus;
};

TEST_F(Z80, ReportsMachineCyclesInOrder) {
  run({0xC5});  // push bc
  EXPECT_EQ(bus.cycles, "F.WW");
  run({0xE3});  // ex (sp),hl
  EXPECT_EQ(bus.cycles, "FRR.WW..");
  run({0xDD, 0x34, 1});  // inc (ix+1)
  EXPECT_EQ(bus.cycles, "FFR.....R.W");
  run({0xED, 0xA3});  // outi
  EXPECT_EQ(bus.cycles, "FF.RO");
  run({0xED, 0x00});
  EXPECT_EQ(bus.cycles, "FF?");
}

TEST_F(Z80, AdditionSetsOverflowAndHalfCarry) {
  run({0x3E, 0x7F, 0xC6, 0x01}, 2);  // ld a,127 : add a,1
  EXPECT_EQ(cpu.af(), join(0x80, flag::sign | flag::half_carry | flag::overflow));
}

TEST_F(Z80, DecimalAdjustCarriesPastNinetyNine) {
  run({0x3E, 0x58, 0xC6, 0x47, 0x27}, 3);  // ld a,#58 : add a,#47 : daa
  EXPECT_EQ(cpu.a, 0x05);
  EXPECT_TRUE(cpu.f & flag::carry);
}

TEST_F(Z80, BlockCopyTakesAStepForEachByte) {
  cpu.hl = 0x100;
  cpu.de = 0x200;
  cpu.bc = 3;
  run({0xED, 0xB0, 0x55}, 3);  // ldir
  EXPECT_EQ(bus.ram[0x202], 0x55);
  EXPECT_EQ(cpu.pc, 0x102);
  EXPECT_EQ(bus.t_states, 21 + 21 + 16);
}

TEST_F(Z80, InterruptWaitsOneInstructionAfterEi) {
  run({0xFB, 0xFB, 0x00}, 2);  // ei : ei : nop
  EXPECT_FALSE(accepts_interrupt(cpu));
  step(cpu, bus);
  EXPECT_TRUE(accepts_interrupt(cpu));
}

TEST_F(Z80, ModeZeroRunsTheByteOnTheBus) {
  bus.input = 0xD7;  // rst #10
  interrupt(cpu, bus);
  EXPECT_EQ(cpu.pc, 0x10);
  EXPECT_EQ(bus.t_states, 13);
}

TEST_F(Z80, ModeOneEndsAHaltAndReturnsAfterIt) {
  run({0xED, 0x56, 0xFB, 0x76}, 6);  // im 1 : ei : halt
  EXPECT_TRUE(cpu.halted);
  EXPECT_EQ(cpu.r, 7);
  interrupt(cpu, bus);
  EXPECT_FALSE(cpu.halted || cpu.iff1 || cpu.iff2);
  EXPECT_EQ(cpu.pc, 0x38);
  EXPECT_EQ(top_of_stack(), 0x104);
}

TEST_F(Z80, ModeTwoJumpsThroughTheTable) {
  cpu.interrupt_mode = 2;
  cpu.i = 0x40;
  bus.ram[0x40FF] = 0x34;
  bus.ram[0x4100] = 0x12;
  interrupt(cpu, bus);
  EXPECT_EQ(cpu.pc, 0x1234);
  EXPECT_EQ(bus.t_states, 19);
}

TEST_F(Z80, RetnRestoresWhatAnNmiDisabled) {
  run({0xFB, 0x00}, 2);  // ei : nop
  bus.t_states = 0;
  non_maskable_interrupt(cpu, bus);
  EXPECT_EQ(cpu.pc, 0x66);
  EXPECT_EQ(bus.t_states, 11);
  EXPECT_FALSE(accepts_interrupt(cpu));
  run({0xED, 0x45});  // retn
  EXPECT_EQ(cpu.pc, 0x102);
  EXPECT_TRUE(accepts_interrupt(cpu));
}

TEST_F(Z80, InterruptSpoilsTheParityOfLdAI) {
  run({0xFB, 0xED, 0x57}, 2);  // ei : ld a,i
  EXPECT_TRUE(cpu.f & flag::parity);
  interrupt(cpu, bus);
  EXPECT_FALSE(cpu.f & flag::parity);
}

TEST_F(Z80, LastOfSeveralPrefixesWinsAndNoInterruptSplitsThem) {
  cpu.iff1 = true;
  run({0xDD, 0xFD, 0x21, 0x34, 0x12});  // ld iy,#1234 after a stray DD
  EXPECT_FALSE(accepts_interrupt(cpu) || accepts_nmi(cpu));
  step(cpu, bus);
  EXPECT_EQ(cpu.iy, 0x1234);
  EXPECT_EQ(cpu.ix, 0);
  EXPECT_EQ(bus.t_states, 18);
}

}  // namespace
}  // namespace byteyard::emu::z80
