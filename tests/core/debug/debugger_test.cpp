#include "tests/core/debug/debugging.h"

namespace byteyard {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

constexpr const char* counting = R"(macro twice
        inc a
        inc a
endm
        org #4000
        di
again:  push hl
        call bump
        pop hl
        twice (void)
        jr again
bump:   ld hl, count
        inc (hl)
        ret
count:  db 0
)";

TEST_F(Debugging, ABreakpointStopsWhenItsConditionHolds) {
  start("basm", counting);
  debugger->set_breakpoints({{"main", 6}, {"main", 14, "[count] == 200 && l == count & $FF"}});
  EXPECT_EQ(run(), Stop::breakpoint);
  EXPECT_EQ(line(), 6);
  EXPECT_EQ(run(), Stop::breakpoint);
  EXPECT_EQ(line(), 14);
  EXPECT_EQ(debugger->evaluate("[count]"), 200);
}

TEST_F(Debugging, ABreakpointOnAMacrosCallStopsOnceForEachCall) {
  start("basm", counting);
  debugger->set_breakpoints({{"main", 10}});
  run();
  run();
  EXPECT_EQ(line(), 10);
  EXPECT_EQ(debugger->evaluate("[count]"), 2);
}

TEST_F(Debugging, ABreakpointThatCannotWorkSaysWhy) {
  start("basm", counting);
  EXPECT_THAT(debugger->set_breakpoints(
                  {{"main", 5}, {"main", 8, "cuont > 1"}, {"main", 8, "[hl"}, {"main", 8, "a 1"}}),
              ElementsAre(HasSubstr("no code"), HasSubstr("'cuont'"), HasSubstr("']'"),
                          HasSubstr("operator")));
  EXPECT_EQ(run(), Stop::none);
}

TEST_F(Debugging, StepsGoIntoOverAndOutOfCalls) {
  start("basm", counting);
  const Goal into = Goal::next_line;
  const Goal over = Goal::next_line_here;
  EXPECT_THAT(lines_after({over, over, over, over, over, over, into, into, Goal::caller}),
              ElementsAre(7, 8, 9, 10, 11, 7, 8, 12, 9));
}

TEST_F(Debugging, StepsGoIntoAndOutOfMacros) {
  start("basm", counting);
  debugger->set_breakpoints({{"main", 10}});
  run();
  EXPECT_THAT(lines_after({Goal::next_line, Goal::next_line_here}), ElementsAre(2, 3));
  EXPECT_EQ(debugger->call_stack().front().name, "in macro 'twice'");
  back(Past::line);
  EXPECT_EQ(line(), 2);
  EXPECT_THAT(lines_after({Goal::caller}), ElementsAre(11));
  back(Past::line);
  EXPECT_EQ(line(), 10);
}

TEST_F(Debugging, ADefinedMachineStepsByCommandAndIntoItsBody) {
  start("asb", R"(.register n ''8
.define twice {
  &add n, n, 1
  &add n, n, 2
}
twice
twice
twice
twice)");
  EXPECT_THAT(lines_after({Goal::next_line_here, Goal::next_line, Goal::next_line}),
              ElementsAre(7, 3, 4));
  EXPECT_EQ(debugger->evaluate("n"), 4);
  EXPECT_THAT(lines_after({Goal::caller}), ElementsAre(8));
  debugger->set_breakpoints({{"main", 3, "n > 6"}});
  EXPECT_EQ(run(), Stop::breakpoint);
  EXPECT_EQ(line(), 3);
  EXPECT_EQ(debugger->evaluate("n"), 9);
}

TEST_F(Debugging, ARecordingBringsAFreshRunToTheSameMoment) {
  const char* echo = "org #4000\nagain: call #BB06 : call #BB5A : jr again";
  start("basm", echo);
  for (const char* text : {"a", "b"}) {
    debugger->type(text);
    run();
    debugger->run_steps(3);
  }
  const Recording recording = debugger->timeline().record();
  start("basm", echo);
  debugger->timeline().replay(recording);
  while (debugger->timeline().approach(recording.end)) {
  }
  EXPECT_TRUE(debugger->timeline().now() == recording.end);
  EXPECT_EQ(debugger->timeline().take_output().text, "ab");
}

TEST_F(Debugging, ACompiledProgramStepsByItsOwnLines) {
  start("bsimple", R"(import "lib/startup.i"
var total;
add(n) {
  total = total + n;
}
main() {
  total = 0;
  add(5);
  add(7);
  total = total * 2;
})");
  debugger->set_breakpoints({{"main", 8}});
  run();
  EXPECT_THAT(lines_after({Goal::next_line_here, Goal::next_line_here}), ElementsAre(9, 10));
  EXPECT_EQ(debugger->evaluate("total"), 12);
}

TEST_F(Debugging, GoingBackFindsLinesBreakpointsAndChanges) {
  start("basm", counting);
  run();
  debugger->set_breakpoints({{"main", 9, "[count] == 7"}});
  EXPECT_EQ(back(Past::breakpoint), Stop::breakpoint);
  EXPECT_EQ(line(), 9);
  EXPECT_EQ(back(Past::line), Stop::goal);
  EXPECT_EQ(line(), 14);
  EXPECT_EQ(back(Past::write, debugger->evaluate("count")), Stop::watch);
  EXPECT_EQ(line(), 13);
  EXPECT_EQ(debugger->evaluate("[count]"), 6);
}

TEST_F(Debugging, AFruitlessSearchForAWriterEndsWhereItBegan) {
  start("basm", counting);
  run();
  debugger->run_steps(5);
  const Moment before = debugger->timeline().now();
  EXPECT_EQ(back(Past::write, 0x5000), Stop::beginning);
  EXPECT_TRUE(debugger->timeline().now() == before);
}

TEST_F(Debugging, AConditionStopsOnALineThatLoopsToItself) {
  start("basm", "org #4000 : di\ntop: ld b, 9\nwait: djnz wait\njr top");
  debugger->set_breakpoints({{"main", 3, "b == 5"}});
  ASSERT_EQ(run(), Stop::breakpoint);
  const Moment first = debugger->timeline().now();
  EXPECT_EQ(debugger->evaluate("b"), 5);
  ASSERT_EQ(run(), Stop::breakpoint);
  EXPECT_EQ(back(Past::breakpoint), Stop::breakpoint);
  EXPECT_TRUE(debugger->timeline().now() == first);
}

TEST_F(Debugging, AnAssemblersAmpersandStartsAHexadecimalNumber) {
  start("basm", "org #4000\nface: nop");
  EXPECT_EQ(debugger->evaluate("&4010"), 0x4010);
  EXPECT_EQ(debugger->evaluate("&bc & &F0"), 0xB0);
  EXPECT_EQ(debugger->evaluate("&face"), 0x4000);
}

TEST_F(Debugging, TheProfileCountsReplayedTimeOnce) {
  start("basm", counting);
  debugger->set_profiling(true);
  const auto total = [&] {
    std::uint64_t cycles = 0;
    for (const LineCost& cost : debugger->profile()) {
      cycles += cost.cycles;
    }
    return cycles;
  };
  debugger->run_frame();
  const std::uint64_t once = total();
  debugger->timeline().seek_frame(0);
  debugger->run_frame();
  EXPECT_EQ(total(), once);
  debugger->timeline().seek_frame(0);
  debugger->type("a new future");
  debugger->run_frame();
  EXPECT_GT(total(), once);
}

TEST_F(Debugging, AWatchStopsAfterAChange) {
  start("basm", counting);
  debugger->set_watches({{place_of("count")}});
  EXPECT_EQ(run(), Stop::watch);
  EXPECT_EQ(line(), 14);
}

TEST_F(Debugging, TheProfileChargesEachLineItsCycles) {
  start("basm", counting);
  debugger->set_profiling(true);
  debugger->run_steps(1 + 9 * 10);
  std::map<int, std::uint64_t> cycles;
  for (const LineCost& cost : debugger->profile()) {
    cycles[cost.line] = cost.cycles;
  }
  EXPECT_EQ(cycles[6], 4U);
  EXPECT_EQ(cycles[7], 10U * 16);
  EXPECT_EQ(cycles[8], 10U * 20);
  EXPECT_EQ(cycles[10], cycles[2] + cycles[3]);
}

TEST_F(Debugging, NewInputInThePastReplacesTheFuture) {
  start("basm", "org #4000\nagain: call #BB06 : call #BB5A : jr again");
  Timeline& timeline = debugger->timeline();
  for (const char* text : {"a", "b"}) {
    debugger->type(text);
    run();
  }
  timeline.seek_frame(20);
  EXPECT_EQ(timeline.last_frame(), 100U);
  debugger->type("c");
  EXPECT_EQ(timeline.last_frame(), 20U);
  timeline.seek_frame(100);
  EXPECT_EQ(timeline.take_output().text, "ac");
}

TEST_F(Debugging, AMachineWithMuchMemoryIsKeptLessOften) {
  start("asb", R"(.memory .word ''8 .address ''32
.register place ''32
.define fill {
  again:
    &mov @place, 1
    &add place, place, 256
    &jumpif place < 0x1000000, again
  idle:
    &wait_frame
    &jump idle
}
fill)");
  Timeline& timeline = debugger->timeline();
  timeline.seek_frame(300);
  ASSERT_GT(20 * debugger->machine().snapshot_size(), Timeline::most_bytes);
  EXPECT_LE(timeline.size_in_bytes(), Timeline::most_bytes);
  timeline.seek_frame(100);
  EXPECT_EQ(timeline.now().frames, 100U);
}

TEST_F(Debugging, ALongRunForgetsOnlyItsDistantPast) {
  start("basm", "org #4000\nagain: halt : jr again");
  Timeline& timeline = debugger->timeline();
  timeline.seek_frame(Timeline::frames_kept + 3000);
  EXPECT_GT(timeline.earliest().frames, 0U);
  EXPECT_LE(timeline.earliest().frames, 3000U);
}

}  // namespace
}  // namespace byteyard
