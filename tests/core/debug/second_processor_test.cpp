#include "tests/core/debug/debugging.h"

namespace byteyard {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

constexpr const char* sound_program = R"(arch snes.smp; base $0200
ldx #$00
again:; inx
jsr answer
bra again
answer:; lda $F4
stx $F5
rts
)";

// Sends the 14 bytes at $8100 to the SPC700, then keeps writing to it, and waits for each frame.
constexpr const char* uploader = R"(arch snes.cpu; origin 0; base $8000
lda #$AA; -; cmp $2140; bne -
lda #$02; sta $2143; stz $2142; sta $2141
lda #$CC; sta $2140; -; cmp $2140; bne -
ldx #$00
next:; lda $8100,x; sta $2141; stx $2140; -; cpx $2140; bne -
inx; cpx #$0E; bne next
stz $2141; inx; stx $2140; -; cpx $2140; bne -
lda #$80; sta $4200
busy:; inc $10; lda $10; sta $2140; lda $2141; sta $11; lda $10; bne busy
wai; bra busy
)";

class SecondProcessor : public Debugging {
 protected:
  // The sound program's lines are 2 to 9.
  void SetUp() override { start("bass", cartridge(opening + "\n" + std::string(sound_program))); }

  // The first byte says where a snippet starts.
  const std::string opening = "arch snes.cpu; origin 0; base $8000; nop; origin $100";

  static std::string cartridge(const std::string& first) { return first + uploader; }

  std::string whole_state() {
    std::string state;
    for (const emu::Processor* processor : debugger->machine().processors()) {
      state.append(processor->memory().begin(), processor->memory().end());
      for (const emu::Register& each : processor->registers()) {
        state += std::to_string(each.value) + " ";
      }
      state += std::to_string(processor->instructions());
    }
    return state;
  }
};

TEST_F(SecondProcessor, ABreakpointStopsEachTimeWithItsOwnRegisters) {
  EXPECT_THAT(debugger->set_breakpoints({{"main", 8}}), ElementsAre(""));
  // Long enough to pass the 65816's bursts, its waits and the ends of frames.
  for (int round = 1; round <= 2000; ++round) {
    ASSERT_EQ(run(), Stop::breakpoint);
    ASSERT_EQ(line(), 8);
    ASSERT_EQ(debugger->evaluate("x"), round % 256);
  }
  EXPECT_EQ(debugger->processor_kind().id, "spc700");
  EXPECT_GT(debugger->timeline().now().frames, 1U);
  EXPECT_EQ(debugger->evaluate("[$0202]"), 0x3D);  // inc x
}

TEST_F(SecondProcessor, StepsGoForwardsAndBack) {
  debugger->set_breakpoints({{"main", 4, "x == 9"}});
  ASSERT_EQ(run(), Stop::breakpoint);
  const Moment first = debugger->timeline().now();
  const Goal over = Goal::next_line_here;
  EXPECT_THAT(lines_after({over, over, over, over, Goal::next_line, Goal::caller}),
              ElementsAre(5, 6, 4, 5, 7, 6));
  debugger->run_steps(1);
  EXPECT_EQ(line(), 4);
  for (const int expected : {6, 9, 8}) {
    back(Past::instruction);
    EXPECT_EQ(line(), expected);
  }
  back(Past::line);
  EXPECT_EQ(line(), 7);
  EXPECT_EQ(debugger->evaluate("x"), 11);
  EXPECT_EQ(back(Past::breakpoint), Stop::breakpoint);
  EXPECT_TRUE(debugger->timeline().now() == first);
}

TEST_F(SecondProcessor, StoppingInItChangesNothingInTheRun) {
  debugger->timeline().seek_frame(4);
  const std::string plain = whole_state();
  SetUp();
  debugger->set_breakpoints({{"main", 7}});
  int stops = 0;
  while (debugger->timeline().now().frames < 4) {
    stops += debugger->run_frame() == Stop::breakpoint ? 1 : 0;
  }
  EXPECT_GT(stops, 1000);
  EXPECT_TRUE(whole_state() == plain);
}

TEST_F(SecondProcessor, ARecordingComesBackToItsStopWithInputGivenThere) {
  debugger->set_breakpoints({{"main", 8, "x == 200"}});
  run();
  debugger->input({.kind = emu::Input::Kind::edit, .place = 0x20, .value = 77});
  run();
  const std::string stopped = whole_state();
  const Recording recording = debugger->timeline().record();
  SetUp();
  debugger->timeline().replay(recording);
  while (debugger->timeline().approach(recording.end)) {
  }
  EXPECT_EQ(line(), 8);
  EXPECT_EQ(debugger->machine().value_at(0x20), 77U);
  EXPECT_TRUE(whole_state() == stopped);
}

TEST_F(SecondProcessor, ItsCodeIsFoundThroughAFileThatTheBuildInserts) {
  start("bass", cartridge("output \"sound.bin\", create\n" + std::string(sound_program) +
                          "output \"game.sfc\", create; " + opening + "; insert \"sound.bin\"\n"));
  debugger->set_breakpoints({{"main", 8, "x == 3"}});
  EXPECT_EQ(run(), Stop::breakpoint);
  EXPECT_EQ(line(), 8);
}

TEST_F(SecondProcessor, CodeThatWasNeverSentToItIsNotStoppedAt) {
  start("bass", cartridge(opening + "\n" + std::string(sound_program) +
                          "base $0200; ldx #$00\ninx\nnop\n"));
  debugger->set_breakpoints({{"main", 11}, {"main", 12}});
  EXPECT_EQ(run(), Stop::none);
  debugger->set_breakpoints({{"main", 4}});
  EXPECT_EQ(run(), Stop::breakpoint);
}

TEST_F(SecondProcessor, ALineForAProcessorThatIsNotEmulatedSaysSo) {
  start("bass", cartridge(opening + "; arch snes.gsu\nnop\n"));
  EXPECT_THAT(debugger->set_breakpoints({{"main", 2}}), ElementsAre(HasSubstr("not emulated")));
}

}  // namespace
}  // namespace byteyard
