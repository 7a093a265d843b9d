#include "tests/core/debug/debugging.h"

namespace byteyard {
namespace {

// Counts the frames in which the first button is held.
constexpr const char* pad_counter = R"(arch snes.cpu; base $8000
lda #$01; sta $4200
top:; lda $4212; bmi top
-; lda $4212; bpl -
ldx #$00; -; dex; bne -
lda $4219; beq top
inc $10; bra top
)";

class Holding : public Debugging {
 protected:
  void SetUp() override { start("bass", pad_counter); }

  void hold(std::uint16_t buttons) {
    debugger->input({.kind = emu::Input::Kind::pad, .buttons = buttons});
  }
  void play(int frames) {
    while (frames-- > 0) {
      debugger->run_frame();
    }
  }
  bool is_held() {
    play(2);
    const std::int64_t before = debugger->evaluate("[$10]");
    play(3);
    return debugger->evaluate("[$10]") != before;
  }
};

TEST_F(Holding, TakingOverLetsGoOfWhatOnlyTheRecordingHeld) {
  hold(emu::button::south);
  play(20);
  hold(0);
  play(5);
  debugger->timeline().seek_frame(5);
  EXPECT_TRUE(is_held());
  debugger->press("KeyQ", "q");
  EXPECT_FALSE(is_held());
}

TEST_F(Holding, AReplayLetsGoOfWhatWasHeldAtItsEnd) {
  hold(emu::button::south);
  play(9);
  const Recording recording = debugger->timeline().record();
  SetUp();
  debugger->timeline().replay(recording);
  while (debugger->timeline().approach(recording.end)) {
  }
  EXPECT_GT(debugger->evaluate("[$10]"), 5);
  EXPECT_FALSE(is_held());
}

TEST_F(Holding, LettingGoInThePastKeepsTheRecordedPress) {
  play(10);
  hold(emu::button::south);
  debugger->set_breakpoints({{"main", 7}});
  ASSERT_EQ(run(), Stop::breakpoint);
  const Moment stop = debugger->timeline().now();
  debugger->timeline().seek_frame(3);
  hold(0);
  ASSERT_EQ(run(), Stop::breakpoint);
  EXPECT_TRUE(debugger->timeline().now() == stop);
  debugger->set_breakpoints({});
  EXPECT_FALSE(is_held());
}

}  // namespace
}  // namespace byteyard
