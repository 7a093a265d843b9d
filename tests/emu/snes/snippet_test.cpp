#include "tests/emu/snes/fixture.h"

namespace byteyard::emu::snes {
namespace {

using namespace code;
using SnippetTest = SnesTest;

TEST_F(SnippetTest, RunsFromItsFirstByteWhereverItLiesAndEndsAfterItsLast) {
  for (const Address entry : {0x000000, 0x002100, 0x008000, 0x00FFFC, 0x7E2000, 0xC12345}) {
    load({0xA9, 0x12, 0xAA, 0xE8}, entry);  // lda #$12, tax, inx
    EXPECT_EQ(machine->next_instruction(), 0U);
    machine->step();
    EXPECT_EQ(value_of("A"), 0x12U);
    EXPECT_EQ(machine->next_instruction(), 2U);
    run();
    EXPECT_EQ(value_of("X"), 0x13U);
    EXPECT_EQ(machine->activity(), Activity::ended) << entry;
  }
}

TEST_F(SnippetTest, OnlyAReturnWithNothingOnTheStackEndsIt) {
  load({0x20, 0x05, 0x00, 0xC8, 0x60, 0xE8, 0x60});  // jsr +, iny, rts, +: inx, rts
  run();
  EXPECT_EQ(machine->activity(), Activity::ended);
  EXPECT_EQ(value_of("X"), 1U);
  EXPECT_EQ(value_of("Y"), 1U);
  EXPECT_EQ(machine->counters().instructions, 5U);
}

TEST_F(SnippetTest, AReturnEndsItAfterItHasMovedTheStack) {
  load({0xA2, 0x80, 0x9A, 0xC8, 0x60});  // ldx #$80, txs, iny, rts
  run();
  EXPECT_EQ(machine->activity(), Activity::ended);
  EXPECT_EQ(value_of("Y"), 1U);
}

TEST_F(SnippetTest, BrkEndsIt) {
  load({0xE8, 0x00, 0x00, 0xE8});
  run();
  EXPECT_EQ(machine->activity(), Activity::ended);
  EXPECT_EQ(value_of("X"), 1U);
}

TEST_F(SnippetTest, AnEmptyOneHasEndedAlready) {
  load({});
  EXPECT_EQ(machine->activity(), Activity::ended);
}

TEST_F(SnippetTest, ALoopGoesOnFrameAfterFrameEvenWithNmiOn) {
  load(poke(0x4200, 0x80) + forever(), 0x8000);
  run(3);
  EXPECT_EQ(machine->activity(), Activity::running);
  EXPECT_EQ(machine->counters().frames, 3U);
}

TEST_F(SnippetTest, AtZeroItsVariablesDoNotOverwriteItsInstructions) {
  load(poke(6, 0xC8) + Bytes{0xE8});  // The opcode of INY is stored over INX.
  run();
  EXPECT_EQ(value_of("X"), 1U);
  EXPECT_EQ(ram(6, 1), Bytes{0xC8});
}

TEST_F(SnippetTest, InWorkRamItCanChangeItself) {
  load(poke(0x7E2006, 0xC8) + Bytes{0xE8}, 0x7E2000);
  run();
  EXPECT_EQ(value_of("Y"), 1U);
}

TEST_F(SnippetTest, ReadsItsOwnData) {
  for (const Address entry : {0x0000, 0x8000}) {
    load(lda(entry + 5) + Bytes{0x60, 0x77}, entry);
    run();
    EXPECT_EQ(value_of("A"), 0x77U);
  }
}

TEST_F(SnippetTest, ItsLastPictureShowsWhatItSetUp) {
  load(poke(0x2122, 0x1F) + poke(0x2122, 0) + poke(0x2100, 0x0F));
  run();
  EXPECT_EQ(pixel(100, 200), red);
}

}  // namespace
}  // namespace byteyard::emu::snes
