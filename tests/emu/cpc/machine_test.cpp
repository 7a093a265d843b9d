#include <algorithm>
#include <random>

#include "tests/emu/cpc/fixture.h"

namespace byteyard::emu::cpc {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class Program : public CpcTest {
 protected:
  static Code long_greeting() {
    Code code;
    for (Byte letter = 'a'; letter <= 'z'; ++letter) {
      code = program({code, print({letter})});
    }
    return code;
  }

  void expect_same_state(Machine& other) {
    EXPECT_EQ(machine->counters(), other.counters());
    EXPECT_EQ(machine->next_instruction(), other.next_instruction());
    EXPECT_EQ(machine->take_text(), other.take_text());
    EXPECT_TRUE(std::ranges::equal(machine->memory(), other.memory()));
    EXPECT_TRUE(std::ranges::equal(machine->picture().pixels, other.picture().pixels));
  }

  const Code echo = program({call(km_wait_char), call(txt_output), jp(origin)});
};

TEST_F(Program, StartsAsBasicWouldCallIt) {
  load(ret);
  EXPECT_EQ(machine->next_instruction(), origin);
  EXPECT_EQ(value_of("SP"), 0xBFF8);
  EXPECT_EQ(value_of("IM"), 1);
  EXPECT_EQ(value_of("IFF1"), 1);
  EXPECT_EQ(pixel(0, 0), blue);
}

TEST_F(Program, StandsStillOnceItHasEnded) {
  run({jp(0)});
  const Counters counters = machine->counters();
  machine->run_frame();
  machine->step();
  EXPECT_EQ(machine->counters(), counters);
}

TEST_F(Program, LastPictureHasItsLastWritesAndInks) {
  run({ld_a(1), ld_bc(0x0606), call(0xBC32), poke(0xC000, 0xF0)});
  EXPECT_EQ(pixel(0, 0), bright_red);
}

TEST_F(Program, ASingleStepShowsInThePicture) {
  load(program({poke(0xC000, 0xF0), forever}));
  machine->step();
  EXPECT_EQ(pixel(0, 0), blue);
  machine->step();
  EXPECT_EQ(pixel(0, 0), bright_yellow);
}

TEST_F(Program, HaltWithInterruptsOffEndsAfterASecond) {
  load(program({di, halt}));
  run_frames(49);
  EXPECT_EQ(machine->activity(), Activity::running);
  run_frames(1);
  EXPECT_EQ(machine->activity(), Activity::ended);
}

TEST_F(Program, WorksWithNoOrgAcrossTheInterruptVector) {
  run({long_greeting(), halt}, 0);
  EXPECT_EQ(machine->take_text(), "abcdefghijklmnopqrstuvwxyz");
}

TEST_F(Program, IsToldToAddOrgIfItEnablesInterruptsAcrossTheVector) {
  EXPECT_THAT(run_to_fault(program({ei, long_greeting(), ret}), 0).message,
              HasSubstr("add an ORG"));
}

TEST_F(Program, MayPutItsOwnHandlerAtTheVector) {
  Code code = program({ei, halt, ret});
  code.resize(0x38);
  load(program({code, count_at(0x8000), ei, ret}), 0);
  run_frames(2);
  EXPECT_EQ(machine->activity(), Activity::ended);
  EXPECT_EQ(peek(0x8000), 1);
}

TEST_F(Program, MayLieInTheScreen) {
  run({print({31, 1, 20, 'C'})}, 0xC000);
  EXPECT_EQ(machine->take_text(), "C");
}

TEST_F(Program, MayCoverTheFirmwareAndTheStack) {
  Code code(0x4000, 0x3C);  // inc a
  code.back() = 0xC9;
  load(code, 0x8000);
  run_frames(2);
  EXPECT_EQ(machine->activity(), Activity::ended);
  EXPECT_EQ(a(), 0xFF);
  EXPECT_TRUE(std::ranges::equal(code, machine->memory().subspan(0x8000, 0x4000)));
}

TEST_F(Program, MayWipeTheFirmwareOnlyWithInterruptsOff) {
  const Code wipe = program({ld_hl(0xB000), ld_de(0xB001), ld_bc(0xF00), {0xED, 0xB0}});
  run({di, wipe});
  EXPECT_THAT(run_to_fault(program({wipe, forever})).message, HasSubstr("use DI first"));
}

TEST_F(Program, MayPatchAnEntryAndCallACopyOfIt) {
  constexpr Word patch = 0x5000;
  const Code main = program({ld_hl(txt_output),
                             ld_de(patch + 1),
                             ld_bc(3),
                             {0xED, 0xB0},
                             poke(patch, 0x3C),  // inc a
                             poke(txt_output, 0xC3),
                             ld_hl(patch),
                             store_hl(txt_output + 1)});
  run({main, print({'H', 'A', 'L'}), call(0xBD37), print({'!'})});
  EXPECT_EQ(machine->take_text(), "IBM!");
}

TEST_F(Program, AMissingEntryFaultsWithItsNameAndCaller) {
  const Fault fault = run_to_fault(program({ld_a(0), call(0xBC9B)}));
  EXPECT_THAT(fault.message, HasSubstr("CAS CATALOG (#BC9B) is not supported"));
  EXPECT_THAT(fault.trace, ElementsAre(0xBC9B, origin + 2));
}

TEST_F(Program, AJumpToAMissingEntryIsBlamedBeforeItsCaller) {
  EXPECT_THAT(run_to_fault(program({call(origin + 3), jp(0xBCC2)})).trace,
              ElementsAre(0xBCC2, origin + 3, origin));
}

TEST_F(Program, ACallIntoTheMiddleOfAnEntryFaults) {
  EXPECT_THAT(run_to_fault(call(txt_output + 1)).message, HasSubstr("TXT OUTPUT (#BB5A)"));
}

TEST_F(Program, APatchedIndirectionIsNotSilentlyIgnored) {
  EXPECT_THAT(run_to_fault(program({poke(0xBDD9, 0xC9), print({'A'})})).message,
              HasSubstr("TXT OUT ACTION"));
}

TEST_F(Program, AMissingRetFaultsAtTheLastInstruction) {
  for (const Word address : {0x0000, 0x4000, 0xC000}) {
    const Fault fault = run_to_fault(ld_a(1), address);
    EXPECT_THAT(fault.message, HasSubstr("a RET may be missing"));
    EXPECT_EQ(fault.trace.at(1), address + 1);
  }
}

TEST_F(Program, ACallIntoEmptyMemoryIsBlamed) {
  EXPECT_THAT(run_to_fault(program({call(0x9000), ret})).trace, ElementsAre(0x9000, origin));
}

TEST_F(Program, LoadsIntoTheExtraBanksButNotBeyond) {
  machine->load(
      {{{origin + 0x4000, program({out(0x7F, 0xC5), load_a(0x4000), ret})}, {0x14000, {42}}},
       origin + 0x4000});
  run_frames(1);
  EXPECT_EQ(a(), 42);
  machine->load({{{0x1FFFF, {1, 2}}}, origin});
  EXPECT_THAT(machine->fault().message, HasSubstr("do not fit"));
}

TEST_F(Program, ARestoredMachineContinuesIdentically) {
  load(echo);
  for (int count = 0; count < 60; ++count) {
    machine->input({Input::Kind::text, "", static_cast<char32_t>('0' + count)});
  }
  machine->input({Input::Kind::key_down, "KeyA", 'a'});
  run_frames(3);
  machine->step();
  const auto other = make_machine();
  other->restore(machine->save());
  for (int frame = 0; frame < 60; ++frame) {
    machine->run_frame();
    other->run_frame();
  }
  expect_same_state(*other);
}

TEST_F(Program, StepsAndFramesReachTheSameStateOnRandomCode) {
  std::mt19937 random(1);
  for (int round = 0; round < 20; ++round) {
    Code code(0x4000);
    std::generate(code.begin(), code.end(), [&] { return low(random()); });
    load(code);
    const auto other = make_machine();
    other->restore(machine->save());
    run_frames(3);
    for (auto count = machine->counters().instructions; count > 0; --count) {
      other->step();
    }
    expect_same_state(*other);
  }
}

}  // namespace
}  // namespace byteyard::emu::cpc
