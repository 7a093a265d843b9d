#include "tests/emu/cpc/fixture.h"

namespace byteyard::emu::cpc {
namespace {

constexpr Word routine = 0x5000;
constexpr Word block = 0x8100;
constexpr Word counter = 0x8000;
constexpr Byte ordinary = 0x81;
constexpr Byte express = 0xC1;

Code event_call(Word entry, Word address, Byte kind) {
  return program({ld_hl(address), ld_bc(join(kind, 0)), ld_de(routine), call(entry)});
}

class Events : public CpcTest {
 protected:
  void start(const Code& main, const Code& handler = count_at(counter)) {
    machine->load({{{origin, main}, {routine, program({handler, ret})}}, origin});
  }

  int calls_in_ten_frames() {
    run_frames(2);
    const int before = peek(counter);
    run_frames(10);
    return peek(counter) - before;
  }
};

TEST_F(Events, AFrameFlyRunsOnceAFrame) {
  start(program({event_call(0xBCD7, block, ordinary), forever}));
  EXPECT_EQ(calls_in_ten_frames(), 10);
}

TEST_F(Events, AFastTickerRunsSixTimesAFrameEvenWhileTheProgramWaits) {
  start(program({event_call(0xBCE0, block, express), call(km_wait_char)}));
  EXPECT_EQ(calls_in_ten_frames(), 60);
  EXPECT_EQ(machine->activity(), Activity::waiting);
}

TEST_F(Events, ATickerReloadsItsCount) {
  start(program({event_call(0xBCEF, block + 6, ordinary), ld_hl(block), ld_de(1), ld_bc(5),
                 call(0xBCE9), forever}));
  EXPECT_EQ(calls_in_ten_frames(), 2);
}

TEST_F(Events, ADeletedOrDisarmedEventStops) {
  const Code add = event_call(0xBCD7, block, ordinary);
  start(program({add, ld_hl(block), call(0xBCDD), forever}));
  EXPECT_EQ(calls_in_ten_frames(), 0);
  start(program({add, ld_hl(block + 2), call(0xBD0A), forever}));
  EXPECT_EQ(calls_in_ten_frames(), 0);
}

TEST_F(Events, AKickedEventRunsBeforeTheCallReturns) {
  start(program({event_call(0xBCEF, block, ordinary), ld_hl(block), call(0xBCF2), ret}));
  run_frames(1);
  EXPECT_EQ(peek(counter), 1);
}

TEST_F(Events, ARoutineMayCallTheFirmwareInTheMiddleOfAnotherCall) {
  start(program({event_call(0xBCD7, block, ordinary), ld_hl(0x1234), call(0xBC14), ret}),
        program({ld_hl(0), print({'.'})}));
  run_frames(20);
  EXPECT_EQ(machine->activity(), Activity::ended);
  EXPECT_EQ(value_of("HL"), 0x1234);
  EXPECT_THAT(machine->take_text(), testing::StartsWith("....."));
}

TEST_F(Events, WaitingForFlybackPacesALoop) {
  start(program({call(mc_wait_flyback), halt, halt, count_at(counter), jp(origin)}));
  EXPECT_EQ(calls_in_ten_frames(), 10);
}

TEST_F(Events, TheClockCanBeSetAndCarries) {
  run({ld_de(1), ld_hl(0xFFFF), call(0xBD10), halt, call(0xBD0D)});
  EXPECT_EQ(value_of("DE"), 2);
  EXPECT_EQ(value_of("HL"), 0);
}

}  // namespace
}  // namespace byteyard::emu::cpc
