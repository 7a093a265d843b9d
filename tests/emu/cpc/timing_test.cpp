#include "tests/emu/cpc/fixture.h"

namespace byteyard::emu::cpc {
namespace {

class Timing : public CpcTest {
 protected:
  std::uint64_t microseconds_of_step() {
    const auto before = machine->counters().cycles;
    machine->step();
    return (machine->counters().cycles - before) / 4;
  }
};

TEST_F(Timing, InstructionsLastTheirKnownNumberOfNops) {
  struct Case {
    const char* name;
    Code code;
    unsigned nops;
  };
  // BC is #FFFF and the zero flag is set.
  const Case cases[] = {
      {"nop", {0x00}, 1},
      {"ld b,n", {0x06}, 2},
      {"ld a,(hl)", {0x7E}, 2},
      {"ld (hl),n", {0x36}, 3},
      {"ld hl,nn", {0x21}, 3},
      {"ld a,(nn)", {0x3A}, 4},
      {"ld hl,(nn)", {0x2A}, 5},
      {"ld bc,(nn)", {0xED, 0x4B}, 6},
      {"ld sp,hl", {0xF9}, 2},
      {"ld a,i", {0xED, 0x57}, 3},
      {"inc hl", {0x23}, 2},
      {"inc (hl)", {0x34}, 3},
      {"add hl,bc", {0x09}, 3},
      {"sbc hl,bc", {0xED, 0x42}, 4},
      {"jr", {0x18}, 3},
      {"jr nz", {0x20}, 2},
      {"djnz", {0x10}, 4},
      {"jp", {0xC3}, 3},
      {"call", {0xCD}, 5},
      {"call nz", {0xC4}, 3},
      {"ret", {0xC9}, 3},
      {"ret z", {0xC8}, 4},
      {"ret nz", {0xC0}, 2},
      {"rst", {0xF7}, 4},
      {"push bc", {0xC5}, 4},
      {"pop bc", {0xC1}, 3},
      {"push ix", {0xDD, 0xE5}, 5},
      {"ex (sp),hl", {0xE3}, 6},
      {"out (n),a", {0xD3}, 3},
      {"in a,(n)", {0xDB}, 3},
      {"out (c),c", {0xED, 0x49}, 4},
      {"in a,(c)", {0xED, 0x78}, 4},
      {"outi", {0xED, 0xA3}, 5},
      {"ini", {0xED, 0xA2}, 5},
      {"otir", {0xED, 0xB3}, 6},
      {"ldi", {0xED, 0xA0}, 5},
      {"ldir", {0xED, 0xB0}, 6},
      {"cpi", {0xED, 0xA1}, 4},
      {"cpir", {0xED, 0xB1}, 6},
      {"rld", {0xED, 0x6F}, 5},
      {"bit 0,(hl)", {0xCB, 0x46}, 3},
      {"set 0,(hl)", {0xCB, 0xC6}, 4},
      {"ld a,(ix+d)", {0xDD, 0x7E}, 5},
      {"ld (ix+d),n", {0xDD, 0x36}, 6},
      {"inc (ix+d)", {0xDD, 0x34}, 6},
      {"bit 0,(ix+d)", {0xDD, 0xCB, 0, 0x46}, 6},
      {"set 0,(ix+d)", {0xDD, 0xCB, 0, 0xC6}, 7},
  };
  for (const Case& each : cases) {
    load(program({ld_bc(0xFFFF), each.code}));
    machine->step();
    EXPECT_EQ(microseconds_of_step(), each.nops) << each.name;
  }
}

TEST_F(Timing, TakingAnInterruptLastsFiveNops) {
  load(halt);
  machine->step();
  machine->step();
  EXPECT_EQ(microseconds_of_step(), 5);
  EXPECT_EQ(machine->next_instruction(), 0x38);
}

TEST_F(Timing, AFrameHas19968MicrosecondsAndSixInterrupts) {
  load(program({poke(0x38, 0xFB), poke(0x39, 0xC9), ld_hl(0), halt, {0x23, 0x18, 0xFC}}));
  run_frames(2);
  const auto cycles = machine->counters().cycles;
  const auto interrupts = value_of("HL");
  run_frames(10);
  EXPECT_EQ(machine->counters().cycles - cycles, 10 * 19968 * 4);
  EXPECT_EQ(value_of("HL") - interrupts, 60);
  EXPECT_EQ(machine->counters().frames, 12);
}

TEST_F(Timing, FramesGoOnWithoutAnySync) {
  load(program({di, out(0xBC, 3), out(0xBD, 0), out(0xBC, 0), out(0xBD, 0), forever}));
  run_frames(5);
  EXPECT_EQ(machine->counters().frames, 5);
  EXPECT_LT(machine->counters().cycles, 5 * 25000 * 4);
}

TEST_F(Timing, TheClockRunsOnThroughALongFirmwareCall) {
  run({set_mode(1), call(0xBD0D)});
  EXPECT_NEAR(static_cast<double>(value_of("HL")), 38, 2);  // A 6128 takes 126 ms.
}

}  // namespace
}  // namespace byteyard::emu::cpc
