#include "tests/emu/cpc/fixture.h"

namespace byteyard::emu::cpc {
namespace {

using Kernel = CpcTest;

constexpr Word body = origin + 0x40;

// Puts `front` just after a jump to `rest`, so that its addresses are known.
Code with_front(const Code& front, const Code& rest) {
  Code code = program({jp(body), front});
  code.resize(body - origin);
  return program({code, rest});
}

TEST_F(Kernel, ACommandIsFoundByNameAndCalled) {
  constexpr Word table = origin + 3;
  const Code front = program({{low(table + 8), high(table + 8)},
                              jp(0),
                              jp(txt_output),
                              {'N', 'O' + 0x80, 'G', 'O' + 0x80, 0}});
  run({with_front(
      front, program({ld_bc(table), ld_hl(0x5000), call(0xBCD1), ld_hl(table + 10), call(0xBCD4),
                      ld_a('!'), call(0x001B), ld_hl(table + 11), call(0xBCD4)}))});
  EXPECT_EQ(machine->take_text(), "!");
  EXPECT_FALSE(carry());
}

TEST_F(Kernel, SynchronousEventsRunByPriorityWhenAskedFor) {
  const Code first = program({print({'a'}), ret});
  const auto kick = [](Word block, Byte event_class, Word routine) {
    return program({ld_hl(block), ld_bc(join(event_class, 0)), ld_de(routine), call(0xBCEF),
                    ld_hl(block), call(0xBCF2)});
  };
  // push hl : push af, and back again.
  const Code serve =
      program({call(0xBCFB), {0xD0, 0xE5, 0xF5}, call(0xBCFE), {0xF1, 0xE1}, call(0xBD01)});
  run({with_front(
      program({first, print({'b'}), ret}),
      program({kick(0x5000, 0x03, origin + 3), kick(0x5010, 0x05, origin + 3 + first.size()),
               print({'-'}), serve, serve, serve, print({'?'})}))});
  EXPECT_EQ(machine->take_text(), "-ba");
}

TEST_F(Kernel, StartingAProgramResetsTheFirmware) {
  run({with_front(program({call(0xBC11), ret}),
                  program({set_mode(0), ld_hl(origin + 3), jp(0xBD16)}))});
  EXPECT_EQ(a(), 1);
}

TEST_F(Kernel, PadsAreTheTwoJoysticks) {
  load(program({call(0xBB24), ret}));
  machine->input({.kind = Input::Kind::pad, .pad = 0, .buttons = button::up | button::south});
  machine->input({.kind = Input::Kind::pad, .pad = 1, .buttons = button::right});
  run_frames(2);
  EXPECT_EQ(value_of("HL"), 0x1108U);
}

}  // namespace
}  // namespace byteyard::emu::cpc
