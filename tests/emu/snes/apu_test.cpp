#include "emu/snes/apu/timer.h"
#include "tests/emu/snes/fixture.h"

namespace byteyard::emu::snes {
namespace {

using namespace code;

class ApuTest : public SnesTest {
 protected:
  static Bytes greet() { return await(0x2140, 0xFF, 0xAA) + await(0x2141, 0xFF, 0xBB); }
  static Bytes signal(Byte value) { return poke(0x2140, value) + await(0x2140, 0xFF, value); }

  static Bytes command(Byte kind, Word address, Byte kick) {
    return poke_each(0x2141, {kind, static_cast<Byte>(address), static_cast<Byte>(address >> 8)}) +
           signal(kick);
  }

  static Bytes upload(Word address, const Bytes& block, Byte kick) {
    Bytes program = command(1, address, kick);
    Byte number = 0;
    for (const Byte value : block) {
      program = program + poke(0x2141, value) + signal(number++);
    }
    return program;
  }

  // 65816 code that sends an SPC700 program to $0200 and starts it.
  static Bytes boot(const Bytes& block) {
    return greet() + upload(0x200, block, 0xCC) + command(0, 0x200, (block.size() + 2) | 1);
  }

  static Bytes set_dsp(Byte address, Byte value) {
    return {0x8F, address, 0xF2, 0x8F, value, 0xF3};
  }
};

TEST_F(ApuTest, TheBootProgramTakesABlockOfMoreThanAPageAndRunsIt) {
  // Many NOPs, then mov $F5,#$5A and sleep.
  run_program(boot(Bytes(300) + Bytes{0x8F, 0x5A, 0xF5, 0xEF}) + forever(copy(0x2141, 0)), 2);
  EXPECT_EQ(ram(0, 1), Bytes{0x5A});
}

TEST_F(ApuTest, AProgramCanGoBackToTheBootProgramForAnother) {
  run_program(boot({0x5F, 0xC0, 0xFF}) + boot({0x8F, 0x77, 0xF5, 0xEF}) + forever(copy(0x2141, 0)));
  EXPECT_EQ(ram(0, 1), Bytes{0x77});
}

TEST_F(ApuTest, AnUploadedProgramIsHeard) {
  // The directory at $0300 points to a block just after it.
  const Bytes sample = Bytes{0x04, 0x03, 0x04, 0x03, 0xC3} + Bytes(8, 0x44);
  Bytes program = set_dsp(0x6C, 0x20) + set_dsp(0x5D, 3) + set_dsp(0x0C, 0x40) +
                  set_dsp(0x00, 0x40) + set_dsp(0x03, 0x10) + set_dsp(0x07, 0x40) +
                  set_dsp(0x4C, 1) + Bytes{0xEF};
  program.resize(0x100);
  run_program(boot(program + sample), 2);
  const auto sound = machine->take_sound();
  EXPECT_EQ(sound.front(), 0);
  EXPECT_EQ(sound[sound.size() - 2], 2049);
  EXPECT_EQ(sound.back(), 0);
}

TEST_F(ApuTest, SoundComesAtTheStatedRate) {
  run_program({0xDB});
  machine->take_sound();
  run(30);
  EXPECT_NEAR(machine->take_sound().size(), 2 * 30 * info.sample_rate / info.frames_per_second, 2);
  EXPECT_TRUE(machine->take_sound().empty());
}

TEST_F(ApuTest, SoundThatNobodyTakesDoesNotPileUp) {
  run_program({0xDB}, 300);
  EXPECT_LT(machine->take_sound().size(), 3U * 2 * info.sample_rate);
}

TEST(ApuTimer, CountsItsPeriodsInFourBitsAndClearsWhenRead) {
  Timer timer(4);
  timer.set_target(10, 0);
  timer.enable(true, 0);
  EXPECT_EQ(timer.take_count(159), 0);
  EXPECT_EQ(timer.take_count(160), 1);
  EXPECT_EQ(timer.take_count(160), 0);
  EXPECT_EQ(timer.take_count(160 * 19), 2);
  timer.enable(false, 160 * 19);
  EXPECT_EQ(timer.take_count(160 * 25), 0);
}

}  // namespace
}  // namespace byteyard::emu::snes
