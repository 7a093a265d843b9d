#include "tests/core/debug/debugging.h"

namespace byteyard {
namespace {

using testing::ElementsAre;

constexpr Goal into = Goal::next_line;
constexpr Goal over = Goal::next_line_here;
constexpr Goal out = Goal::caller;

class Stepping : public Debugging {
 protected:
  void stop_at(int line_number, const std::string& condition = {}) {
    debugger->set_breakpoints({{"main", line_number, condition}});
    ASSERT_EQ(run(), Stop::breakpoint);
    debugger->set_breakpoints({});
  }
};

TEST_F(Stepping, OutIsNotMisledByAPopBeforeACall) {
  start("basm", R"(org #4000
top:   call outer
       jr top
outer: push bc
       ld a, 1
       pop bc
       call inner
       ld b, 1
       ret
inner: ret)");
  stop_at(5);
  EXPECT_THAT(lines_after({out}), ElementsAre(3));
}

TEST_F(Stepping, OverFollowsRoutinesThatPlayWithTheirReturnAddress) {
  start("basm", R"(org #4000
top:   di
       call by_jump
       call with_argument : db 7
       call here
here:  pop hl
       call dispatch
       jr top
by_jump: pop hl : jp (hl)
with_argument: pop hl : call empty : inc hl : push hl : ret
dispatch: ld hl, empty : push hl : ret
empty: ret)");
  EXPECT_THAT(lines_after({over, over, over, over, over, over}), ElementsAre(3, 4, 5, 6, 7, 8));
}

TEST_F(Stepping, OverTakesALongInstructionThatMovesTheStackForNoCall) {
  start("ez80", "ld sp, $60000\nld sp, $50000\nnop\nstay: jr stay");
  EXPECT_THAT(lines_after({over, over, over}), ElementsAre(2, 3, 4));
}

constexpr const char* factorial = R"(import "lib/startup.i"
fact(n) {
  if n < 2 { return 1; }
  return n * fact(n - 1);
}
main() {
  fact(5);
  fact(1);
})";

TEST_F(Stepping, OutLeavesOneFrameOfARecursionAtATime) {
  start("bsimple", factorial);
  stop_at(3, "n == 1");
  for (std::size_t frames = 5; frames > 0; --frames) {
    lines_after({out});
    EXPECT_EQ(debugger->call_stack().size(), frames);
  }
}

TEST_F(Stepping, OverLeavesAtMostOneFrameOfARecursion) {
  start("bsimple", factorial);
  stop_at(4, "n == 2");
  for (std::size_t frames = debugger->call_stack().size(); frames > 1;) {
    lines_after({over});
    const std::size_t now = debugger->call_stack().size();
    ASSERT_TRUE(now == frames || now + 1 == frames) << frames << " became " << now;
    frames = now;
  }
}

constexpr const char* linking = R"(.include "risc-v/risc-v.asb"
li a0, 3
jal twice
li a1, 1
j end
twice: mv s0, ra
jal double
jal double
jr s0
double: add a0, a0, a0
beq a0, zero, end
ret
end: li a2, 2)";

TEST_F(Stepping, OverPassesACallThatLinksARegister) {
  start("asb", linking);
  EXPECT_THAT(lines_after({over, over, over}), ElementsAre(3, 4, 5));
  EXPECT_EQ(debugger->evaluate("a0"), 12);
  EXPECT_THAT(lines_after({over}), ElementsAre(13));
}

TEST_F(Stepping, OutFollowsALinkRegister) {
  start("asb", linking);
  stop_at(10);
  EXPECT_THAT(lines_after({out, out}), ElementsAre(8, 4));
}

TEST_F(Stepping, OverPassesAnInterruptWhoseHandlerComesNext) {
  start("bass", R"(arch snes.cpu; base $8000
reset:; lda #$80; sta $4200
idle:; wai
bra idle
nmi:; inc $10
rti
origin $7FFA; dw nmi, reset, reset)");
  stop_at(3);
  EXPECT_THAT(lines_after({over, over, over, into, into}), ElementsAre(4, 3, 4, 5, 6));
}

}  // namespace
}  // namespace byteyard
