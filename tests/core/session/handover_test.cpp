#include "tests/core/session/editing.h"

namespace byteyard {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

// Each frame adds STEP to `total`, and BONUS too while the space bar is down.
constexpr const char* adder = R"(STEP = 1
BONUS = 100
SPARE = #6000
  org #4000
again:
  call #BD19 : halt : halt ; Well clear of the end of the frame.
  ld hl, (total)
  ld de, STEP
  add hl, de
  ld (total), hl
  ld (SPARE), hl
  ld a, 47
  call #BB1E
  jr z, idle
  ld hl, (total)
  ld de, BONUS
  add hl, de
  ld (total), hl
idle:
  halt
  halt
  jr again
total: dw 0
table: db 1, 2, 3, 4, 5, 6, 7, 8
)";

class Adding : public Editing {
 protected:
  void SetUp() override { open("basm", adder); }

  std::int64_t total() { return value("[total]") + 256 * value("[total + 1]"); }

  void tap() {
    run().press("Space", "");
    play(4);
    run().release("Space");
    play(4);
  }

  // What the text as it stands gives, with a tap at each of these frames.
  std::int64_t total_afresh(std::initializer_list<std::uint64_t> taps, std::uint64_t frames) {
    session.start();
    for (const std::uint64_t frame : taps) {
      play(frame - timeline().now().frames);
      tap();
    }
    play(frames - timeline().now().frames);
    return total();
  }
};

TEST_F(Adding, AReplayHasTheSameInputAtTheSameFrames) {
  play(50);
  tap();
  const std::int64_t before = total();
  change("again:", "  ld b, 0\n  djnz $\nagain:", Way::replay);
  change("BONUS = 100", "BONUS = 1000", Way::replay);
  EXPECT_EQ(timeline().now().frames, 58);
  const std::int64_t replayed = total();
  EXPECT_GT(replayed, before + 900);
  EXPECT_EQ(replayed, total_afresh({50}, 58));
}

TEST_F(Adding, AReplayStartsJustBeforeTheFirstUseOfWhatHasChanged) {
  play(200);
  tap();
  EXPECT_EQ(edit("BONUS = 100", "BONUS = 101", Way::replay).progress().first_frame, 195);
  EXPECT_EQ(edit("STEP = 1", "STEP = 2", Way::replay).progress().first_frame, 0);
}

TEST_F(Adding, LookingAtCodeIsNoUseOfIt) {
  play(10);
  session.disassemble(0x4000, 40);
  play(50);
  EXPECT_EQ(edit("BONUS = 100", "BONUS = 101", Way::replay).progress().first_frame, 60);
}

TEST_F(Adding, WhatOnlyAForgottenFutureUsedIsUnused) {
  play(20);
  tap();
  play(20);
  timeline().seek_frame(10);
  run().press("KeyA", "a");
  play(50);
  EXPECT_EQ(edit("BONUS = 100", "BONUS = 101", Way::replay).progress().first_frame, 60);
}

TEST_F(Adding, TheOldRunMayGoOnAndTakeInputMeanwhile) {
  play(100);
  Handover& handover = edit("STEP = 1", "STEP = 2", Way::replay);
  ASSERT_TRUE(handover.advance());
  tap();
  EXPECT_LT(total(), 600);
  session.finish_handover();
  const std::int64_t replayed = total();
  EXPECT_EQ(replayed, total_afresh({100}, 108));
}

TEST_F(Adding, TheOldRunMayBeGivenAnotherPastMeanwhile) {
  play(40);
  tap();
  Handover& handover = edit("STEP = 1", "STEP = 2", Way::replay);
  while (handover.advance()) {
  }
  timeline().seek_frame(20);
  tap();
  play(30);
  session.finish_handover();
  const std::int64_t replayed = total();
  EXPECT_EQ(replayed, total_afresh({20}, 58));
}

TEST_F(Adding, AnEditAfterARewindKeepsTheInputThatIsToCome) {
  play(40);
  tap();
  timeline().seek_frame(20);
  change("BONUS = 100", "BONUS = 1000", Way::replay);
  EXPECT_EQ(timeline().now().frames, 20);
  EXPECT_EQ(timeline().last_frame(), 48);
  play(28);
  const std::int64_t replayed = total();
  EXPECT_EQ(replayed, total_afresh({40}, 48));
}

TEST_F(Adding, AKeyThatIsHeldStaysHeldAndCanBeLetGo) {
  run().press("Space", "");
  play(10);
  change("STEP = 1", "STEP = 0", Way::replay);
  const std::int64_t held = total();
  play(4);
  run().release("Space");
  play(4);
  const std::int64_t released = total();
  EXPECT_GT(released, held);
  play(4);
  EXPECT_EQ(total(), released);
}

TEST_F(Adding, AHalfTypedProgramThatEndsEarlyLosesNeitherTheMomentNorTheInput) {
  play(50);
  tap();
  const std::int64_t before = total();
  change("jr again", "ret ; ", Way::replay);
  ASSERT_FALSE(run().is_alive());
  change("ret ; ", "ret ; j", Way::replay);
  change("ret ; j", "jr again", Way::replay);
  EXPECT_EQ(timeline().now().frames, 58);
  EXPECT_EQ(total(), before);
}

TEST_F(Adding, BreakpointsWorkInTheReplayedPast) {
  play(50);
  tap();
  change("BONUS = 100", "BONUS = 7", Way::replay);
  run().set_breakpoints({{"main", 17}});
  run().look_for(Debugger::Past::breakpoint);
  while (run().go_back() == Debugger::Stop::none) {
  }
  EXPECT_EQ(run().location().value().line, 17);
  EXPECT_EQ(value("de"), 7);
}

TEST_F(Adding, AStopAtABreakpointIsFoundAgainAfterCodeIsAddedBeforeIt) {
  play(30);
  run().set_breakpoints({{"main", 10}});
  while (run().run_frame() == Debugger::Stop::none) {
  }
  const std::uint64_t frame = timeline().now().frames;
  change("ld de, STEP", "ld de, STEP : nop : nop", Way::replay);
  run().set_breakpoints({{"main", 10}});
  EXPECT_EQ(run().seek_nearest_breakpoint(), Debugger::Stop::breakpoint);
  EXPECT_EQ(run().location().value().line, 10);
  EXPECT_EQ(timeline().now().frames, frame);
}

TEST_F(Adding, APatchKeepsTheStateAndGoingBackUndoesIt) {
  play(40);
  const std::int64_t before = total();
  EXPECT_EQ(edit("STEP = 1", "STEP = 10", Way::patch).way(), Way::patch);
  session.finish_handover();
  EXPECT_EQ(total(), before);
  play(40);
  EXPECT_EQ(total(), before + 400);
  EXPECT_THAT(timeline().patched_frames(), ElementsAre(40));

  timeline().seek_frame(35);
  EXPECT_EQ(total(), before - 5);
  play(15);
  EXPECT_EQ(total(), before + 100);
}

TEST_F(Adding, NewInputBeforeAPatchBringsThePatchAlong) {
  play(40);
  change("STEP = 1", "STEP = 10", Way::patch);
  play(10);
  timeline().seek_frame(20);
  const std::int64_t before = total();
  run().press("KeyA", "a");
  play(10);
  EXPECT_EQ(total(), before + 100);
  EXPECT_THAT(timeline().patched_frames(), ElementsAre(20));
}

TEST_F(Adding, APatchMadeEarlierShowsInTheFramesSinceThen) {
  play(40);
  const std::int64_t before = total();
  for (const auto& [from, to] : {std::pair("STEP = 1", "STEP = 2"), {"STEP = 2", "STEP = 5"}}) {
    edit(from, to, Way::patch);
    session.finish_handover(10);
  }
  EXPECT_EQ(timeline().now().frames, 40);
  EXPECT_EQ(total(), before + 40);
  EXPECT_THAT(timeline().patched_frames(), ElementsAre(30));
}

TEST_F(Adding, AReplayAfterAPatchIsOfTheNewBuildAlone) {
  play(40);
  change("STEP = 1", "STEP = 10", Way::patch);
  play(40);
  change("BONUS = 100", "BONUS = 5", Way::replay);
  EXPECT_THAT(timeline().patched_frames(), IsEmpty());
  const std::int64_t replayed = total();
  EXPECT_EQ(replayed, total_afresh({}, 80));
}

TEST_F(Adding, APatchChangesATableButNoVariable) {
  play(40);
  const std::int64_t before = total();
  change("total: dw 0\ntable: db 1", "total: dw #500\ntable: db 9", Way::patch);
  EXPECT_EQ(total(), before);
  EXPECT_EQ(value("[table]"), 9);
}

TEST_F(Adding, ACommentLeavesNoMarkButMovesTheLines) {
  play(10);
  change("STEP", "; one\nSTEP", Way::patch);
  EXPECT_THAT(timeline().patched_frames(), IsEmpty());
  EXPECT_THAT(run().set_breakpoints({{"main", 6}, {"main", 7}}),
              ElementsAre("this line makes no code", ""));
}

TEST_F(Adding, WhatHasMovedIsNamedAndReplayed) {
  const auto obstacle_to = [&](const char* before, const char* after) {
    write("main", adder);
    const Handover& handover = edit(before, after, Way::patch);
    EXPECT_EQ(handover.way(), Way::replay);
    return handover.obstacle();
  };
  play(10);
  EXPECT_EQ(obstacle_to("  halt\n", ""), "'total' has moved");
  EXPECT_EQ(obstacle_to("#6000", "#6002"), "'SPARE' has moved");
  EXPECT_EQ(obstacle_to("halt\n  halt", "ld a, 0"), "the code of main:21 has moved");
  EXPECT_EQ(obstacle_to("7, 8", "7, 8, 9"), "the program has changed its shape");
}

struct Counting {
  const char* name;
  const char* language;
  const char* source;  // It adds 17 to the value again and again.
  const char* value;
};

class Patching : public Editing, public ::testing::WithParamInterface<Counting> {};

TEST_P(Patching, TakesEffectFromItsMomentOnHoweverOftenThatIsCrossed) {
  open(GetParam().language, GetParam().source);
  play(20);
  const std::size_t earlier = fingerprint_of(run().machine());
  play(20);
  const std::int64_t before = value(GetParam().value);
  ASSERT_NE(before, 0);
  EXPECT_EQ(edit("17", "34", Way::patch).obstacle(), "");
  session.finish_handover();
  EXPECT_EQ(value(GetParam().value), before);
  play(30);
  const std::size_t later = fingerprint_of(run().machine());
  for (int round = 0; round < 2; ++round) {
    timeline().seek_frame(20);
    EXPECT_EQ(fingerprint_of(run().machine()), earlier);
    timeline().seek_frame(round == 0 ? 70 : 35);
    play(70 - timeline().now().frames);
    EXPECT_EQ(fingerprint_of(run().machine()), later);
  }
  for (const char* number : {"34", "17"}) {
    change("34", number, Way::replay);
    EXPECT_NE(fingerprint_of(run().machine()), later);
  }
}

const Counting counters[] = {
    {"cartridge", "bass",
     "architecture snes.cpu\nbase $8000\nclc; xce; rep #$30\n"
     "again:\nclc; lda.b $10; adc.w #17; sta.b $10; bra again\n"
     "fill $fffc - pc()\ndw $8000, 0",
     "[$10] + [$11]"},
    {"snippet", "bass",
     "architecture snes.cpu\nbase $7e2000\nclc; xce; rep #$30\n"
     "again:\nclc; lda.b $10; adc.w #17; sta.b $10; bra again",
     "[$10] + [$11]"},
    {"cpc", "basm", "org #4000\ndi\nagain: ld de, 17\nadd hl, de\njr again", "hl"},
    {"cpc_snapshot", "basm", "buildsna\norg #4000\nrun $\nagain: ld de, 17\nadd hl, de\njr again",
     "hl"},
    {"agon", "ez80", "again: ld de, 17\nadd hl, de\nhalt\njr again", "hl"},
    {"asb", "asb",
     ".register n ''32\n.define turn /label to { &add n, n, 17; &wait_frame; &add n, n, 34; "
     "&set_pc to; }\n"
     "again: turn again",
     "n"},
    {"baslike", "baslike", "DEF again ADD 17 JMP again", "[0]"}};

INSTANTIATE_TEST_SUITE_P(Machines, Patching, ::testing::ValuesIn(counters),
                         [](const auto& info) { return info.param.name; });

// After 100 frames it prints the first byte of a file.
constexpr const char* reader = R"(  ld b, 100
wait:
  halt
  djnz wait
  ld hl, name
  ld de, $50000
  ld bc, 100
  ld a, 1
  rst.lil $08
  ld a, ($50000)
  rst.lil $10
idle:
  halt
  jr idle
name: db "level.txt", 0
)";

TEST_F(Editing, AFileOfTheCardCountsFromWhenItIsRead) {
  write("level.txt", "A");
  open("ez80", reader);
  play(200);
  write("notes.txt", "a new name is seen by the search for any");
  EXPECT_EQ(begin(Way::replay).progress().first_frame, 90);
  session.finish_handover();

  write("notes.txt", "but its content is not");
  EXPECT_EQ(begin(Way::replay).progress().first_frame, 180);
  write("level.txt", "B");
  EXPECT_EQ(begin(Way::replay).progress().first_frame, 90);
  session.finish_handover();
  EXPECT_EQ(session.output().text, "B");
}

TEST_F(Editing, APatchChangesTheCardToo) {
  write("level.txt", "A");
  open("ez80", reader);
  play(50);
  write("level.txt", "B");
  EXPECT_EQ(begin(Way::patch).way(), Way::patch);
  session.finish_handover();
  play(100);
  EXPECT_EQ(session.output().text, "B");
}

TEST_F(Editing, OtherArgumentsAreReplayedFromTheStart) {
  open("ez80", reader);
  play(70);
  arguments = "hard";
  const Handover& handover = begin(Way::patch);
  EXPECT_THAT(handover.obstacle(), HasSubstr("arguments"));
  EXPECT_EQ(handover.progress().first_frame, 0);
}

TEST_F(Editing, StartingAfreshDropsAHandover) {
  open("baslike", "DEF again ADD 17 JMP again");
  play(3);
  edit("17", "18", Way::replay);
  session.start();
  session.finish_handover();
  EXPECT_EQ(timeline().now().frames, 0);
}

}  // namespace
}  // namespace byteyard
