#include "tests/emu/snes/fixture.h"

namespace byteyard::emu::snes {
namespace {

using namespace code;
using testing::AllOf;
using testing::Ge;
using testing::Le;

class ConsoleTest : public SnesTest {
 protected:
  void hold(int pad, std::uint16_t buttons) {
    machine->input({.kind = Input::Kind::pad, .pad = pad, .buttons = buttons});
  }

  std::uint64_t clocks_of_step() {
    const std::uint64_t before = machine->counters().cycles;
    machine->step();
    return machine->counters().cycles - before;
  }

  static Bytes count_at(Byte address) { return {0xE6, address}; }
  static Bytes latch_beam() {
    return lda(0x213F) + lda(0x2137) + copy(0x213C, 0) + copy(0x213D, 1);
  }

  // Each NMI adds the pad to a total, which sets the backdrop, and starts a long DMA.
  void load_busy_program() {
    const Bytes add_pad = lda(0x4219) + Bytes{0x65, 0x00, 0x1A, 0x85, 0x00};  // adc 0, inc, sta 0
    const Bytes handler = add_pad + sta(0x2122) + sta(0x2122) + poke(0x2121, 0) +
                          poke_each(0x4300, {0x08, 0x18, 0, 0, 0, 0, 0x40}) + poke(0x420B, 1);
    run_program(poke(0x2100, 15) + poke(0x4200, 0x81) + forever({0xCB}), 0, handler);
  }
};

TEST_F(ConsoleTest, ThePadsAreReadAutomaticallyWithTheNewestInput) {
  run_program(
      poke(0x4200, 0x81), 1,
      await(0x4212, 1, 0) + copy(0x4218, 0) + copy(0x4219, 1) + copy(0x421A, 2) + copy(0x421B, 3));
  hold(0, button::south | button::start | button::right | button::east | button::right_shoulder);
  hold(1, button::west | button::up | button::north);
  hold(2, button::select);
  run();
  EXPECT_EQ(ram(0, 4), (Bytes{0x90, 0x91, 0x40, 0x48}));
}

TEST_F(ConsoleTest, ThePadsAreNotReadUnlessAsked) {
  run_program(forever(copy(0x4219, 0)), 0);
  hold(0, button::south);
  run(2);
  EXPECT_EQ(ram(0, 1), Bytes{0});
}

TEST_F(ConsoleTest, APadShiftsOutItsButtonsAndThenOnes) {
  Bytes program = poke(0x4016, 1) + poke(0x4016, 0);
  for (Long place = 0; place < 17; ++place) {
    program = program + copy(0x4016, place);
  }
  run_program(program, 0);
  hold(0, button::select | button::down | button::left | button::left_shoulder);
  run();
  EXPECT_EQ(ram(0, 17), (Bytes{0, 0, 1, 0, 0, 1, 1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1}));
}

TEST_F(ConsoleTest, TwoFramesTakeTheirMasterClocksEvenAfterStp) {
  run_program({0xDB});
  const Counters first = machine->counters();
  run(2);
  EXPECT_EQ(machine->counters().cycles - first.cycles, 2U * master_clocks_per_frame);
  EXPECT_EQ(machine->counters().frames, 3U);
  EXPECT_EQ(machine->activity(), Activity::running);
}

TEST_F(ConsoleTest, FastRomSpeedsUpOnlyTheUpperBanks) {
  run_program(poke(0x420D, 1) + Bytes{0xEA} + jml(0x80800B) + Bytes{0xEA}, 0);
  machine->step();
  machine->step();
  EXPECT_EQ(clocks_of_step(), 8U + 6);
  machine->step();
  EXPECT_EQ(clocks_of_step(), 6U + 6);
}

TEST_F(ConsoleTest, NmiComesOnceAFrameOnLine225) {
  run_program(poke(0x4200, 0x80), 4, latch_beam() + count_at(2));
  EXPECT_EQ(ram(1, 2), (Bytes{225, 3}));
}

TEST_F(ConsoleTest, OverscanPutsNmiOffToLine240) {
  run_program(poke(0x2133, 0x04) + poke(0x4200, 0x80), 2, latch_beam());
  EXPECT_EQ(ram(1, 1), Bytes{240});
}

TEST_F(ConsoleTest, IrqComesAtItsDotAndLine) {
  run_program(poke_each(0x4207, {100, 0, 50, 0}) + poke(0x4200, 0x30) + Bytes{0x58}, 2,
              latch_beam() + lda(0x4211) + count_at(2));
  EXPECT_THAT(ram(0, 1)[0], AllOf(Ge(130), Le(155)));  // The handler takes time to get there.
  EXPECT_EQ(ram(1, 2), (Bytes{50, 2}));
}

TEST_F(ConsoleTest, IrqAtTheLastDotComesOnEveryLine) {
  run_program(poke_each(0x4207, {0x53, 1}) + poke(0x4200, 0x10) + Bytes{0x58}, 1,
              lda(0x4211) + count_at(0));
  EXPECT_EQ(ram(0, 1), Bytes{224});
}

TEST_F(ConsoleTest, AMaskedIrqEndsWaiWithoutItsHandler) {
  run_program(poke_each(0x4209, {80, 0}) + poke(0x4200, 0x20) + Bytes{0xCB} + latch_beam(), 1,
              count_at(2));
  EXPECT_EQ(ram(1, 2), (Bytes{80, 0}));
}

TEST_F(ConsoleTest, MultipliesAndDividesEvenByZero) {
  run_program(poke_each(0x4202, {200, 3}) + copy(0x4216, 0) + copy(0x4217, 1) +
              poke_each(0x4204, {100, 0, 7}) + copy(0x4214, 2) + copy(0x4216, 3) + poke(0x4206, 0) +
              copy(0x4214, 4) + copy(0x4216, 5));
  EXPECT_EQ(ram(0, 6), (Bytes{0x58, 0x02, 14, 2, 0xFF, 100}));
}

TEST_F(ConsoleTest, DmaCopiesRomThroughTheWorkRamPort) {
  run_program(poke_each(0x2181, {0x00, 0x20, 0x01}) +
              poke_each(0x4310, {0x00, 0x80, 0x00, 0x80, 0x00, 3, 0}) + poke(0x420B, 2));
  EXPECT_EQ(ram(0x12000, 4), (Bytes{0xA9, 0x00, 0x8F, 0}));
}

TEST_F(ConsoleTest, ADmaLongerThanAFrameDoesNotSkipOne) {
  run_program(poke_each(0x4300, {0x08, 0x80, 0x00, 0x80, 0x00, 0, 0}) + poke(0x420B, 1));
  EXPECT_EQ(machine->counters().frames, 1U);
  EXPECT_EQ(ram(0xFFFF, 1), Bytes{0});
  run();
  EXPECT_EQ(ram(0xFFFF, 2), (Bytes{0xA9, 0}));
}

TEST_F(ConsoleTest, HdmaChangesARegisterBetweenLines) {
  run_program(poke_each(0x100, {10, 0x0F, 5, 0x00, 1, 0x0F, 0}) + poke(0x2122, 0x1F) +
                  poke(0x2122, 0) + poke_each(0x4300, {0x00, 0x00, 0x00, 0x01, 0x00}) +
                  await(0x4210, 0x80, 0x80) + poke(0x420C, 1),
              2);
  EXPECT_EQ(pixel(0, 9), red);
  EXPECT_EQ(pixel(0, 10), black);
  EXPECT_EQ(pixel(0, 14), black);
  EXPECT_EQ(pixel(0, 15), red);
}

TEST_F(ConsoleTest, StepsReachTheSameStateAsFrames) {
  load_busy_program();
  run(4);
  const Counters counters = machine->counters();
  const Bytes memory = ram(0, 0x200);
  const auto sound = machine->take_sound();

  load_busy_program();
  for (std::uint64_t step = 0; step < counters.instructions; ++step) {
    machine->step();
  }
  EXPECT_EQ(machine->counters(), counters);
  EXPECT_EQ(ram(0, 0x200), memory);
  EXPECT_EQ(machine->take_sound(), sound);
}

TEST_F(ConsoleTest, ASnapshotBringsBackThePictureAndTheSameFuture) {
  load_busy_program();
  hold(0, button::right);
  run(3);
  const Snapshot snapshot = machine->save();
  const Pixel then = pixel(0, 100);
  run(3);
  const Counters counters = machine->counters();
  const Pixel later = pixel(0, 100);
  ASSERT_NE(later, then);

  hold(0, 0);
  machine->restore(snapshot);
  EXPECT_EQ(pixel(0, 100), then);
  run(3);
  EXPECT_EQ(machine->counters(), counters);
  EXPECT_EQ(pixel(0, 100), later);
}

TEST_F(ConsoleTest, ASnapshotHoldsTheSaveRam) {
  Bytes rom = lorom(copy(0x700000, 0) + poke(0x700000, 9) + forever());
  rom[0x7FD8] = 3;
  load(rom);
  const Snapshot snapshot = machine->save();
  run();
  machine->restore(snapshot);
  run();
  EXPECT_EQ(ram(0, 1), Bytes{0});
}

}  // namespace
}  // namespace byteyard::emu::snes
