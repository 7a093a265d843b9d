#include <string>

#include "tests/emu/cpc/fixture.h"

namespace byteyard::emu::cpc {
namespace {

constexpr Word results = 0x8000;
const Code append_a = {0x77, 0x23};  // ld (hl),a : inc hl

class Keys : public CpcTest {
 protected:
  void down(const std::string& key, char32_t character = 0) {
    machine->input({Input::Kind::key_down, key, character});
  }
  void up(const std::string& key, char32_t character = 0) {
    machine->input({Input::Kind::key_up, key, character});
  }
  void tap(const std::string& key, char32_t character = 0) {
    down(key, character);
    up(key, character);
  }
  void type(std::u32string_view text) {
    for (const char32_t character : text) {
      machine->input({Input::Kind::text, "", character});
    }
  }

  void load_reader() {
    load(program({ld_hl(results), call(km_wait_char), append_a, jp(origin + 3)}));
  }

  std::string read_so_far(int frames = 2) {
    run_frames(frames);
    const auto bytes = machine->memory().subspan(results, value_of("HL") - results);
    return {bytes.begin(), bytes.end()};
  }

  // Reads one line of the matrix through the PPI and the PSG, over and over.
  void load_scanner(Byte line) {
    load(program({di,
                  out(0xF4, 14),
                  out(0xF6, 0xC0),
                  out(0xF6, 0),
                  out(0xF7, 0x92),
                  out(0xF6, 0x40 | line),
                  {0x06, 0xF4, 0xED, 0x78, 0x2F},  // in a,(#F4) : cpl
                  store_a(results),
                  out(0xF7, 0x82),
                  jp(origin)}));
  }

  // The line's value in each of the next frames.
  std::vector<int> scans(int frames) {
    std::vector<int> lines(frames);
    for (int& line : lines) {
      run_frames(1);
      line = peek(results);
    }
    return lines;
  }
};

using testing::ElementsAre;

TEST_F(Keys, TheFirmwareGivesWhatWasTypedOnAnyLayout) {
  load_reader();
  tap("KeyQ", 'a');
  tap("Digit2", '@');
  tap("Digit3", U'£');
  tap("BracketLeft");  // A dead key.
  tap("Enter", '\n');
  tap("Backspace");
  tap("ArrowLeft");
  tap("Escape");
  down("ControlLeft");
  tap("KeyC", 'c');
  EXPECT_EQ(read_so_far(), "a@\xA3\r\x7F\xF2\xFC\x03");
}

TEST_F(Keys, AHeldKeyRepeatsAfterADelayUntilItIsReleased) {
  load_reader();
  down("KeyX", 'x');
  EXPECT_EQ(read_so_far(29), "x");
  EXPECT_EQ(read_so_far(7), "xxxxx");
  up("KeyX");
  EXPECT_EQ(read_so_far(10), "xxxxx");
}

TEST_F(Keys, ThousandsOfCharactersArriveWithoutLoss) {
  load_reader();
  type(std::u32string(5000, 'k') + U"\r\n\n");
  EXPECT_EQ(read_so_far(100), std::string(5000, 'k') + "\r\r");
}

TEST_F(Keys, TheMachineWaitsOnlyWhileNothingIsQueued) {
  load(program({call(km_wait_char), forever}));
  run_frames(2);
  EXPECT_EQ(machine->activity(), Activity::waiting);
  type(U"a");
  EXPECT_EQ(machine->activity(), Activity::running);
  run_frames(2);
  EXPECT_EQ(machine->activity(), Activity::running);
}

TEST_F(Keys, ReadCharDoesNotWaitAndTakesAReturnedCharacter) {
  run({{0x37}, call(0xBB09)});  // scf
  EXPECT_FALSE(carry());
  run({ld_a('r'), call(0xBB0C), ld_a(0), call(0xBB09)});
  EXPECT_TRUE(carry());
  EXPECT_EQ(a(), 'r');
}

TEST_F(Keys, FlushDropsKeyPressesButNotText) {
  load(program({call(0xBD3D), call(km_wait_char), ret}));
  tap("KeyA", 'a');
  type(U"b");
  run_frames(1);
  EXPECT_EQ(a(), 'b');
}

TEST_F(Keys, APressShorterThanAFrameIsSeenInTheMatrix) {
  load_scanner(8);
  tap("KeyQ", 'a');  // The key marked A, on a French keyboard.
  EXPECT_THAT(scans(3), ElementsAre(0x20, 0x20, 0));
}

TEST_F(Keys, NothingSticksWhenShiftIsReleasedFirst) {
  load_scanner(3);
  down("ShiftLeft");
  down("Slash", '?');
  EXPECT_THAT(scans(3), testing::Each(0x40));
  up("ShiftLeft");
  up("Slash", '/');
  EXPECT_THAT(scans(1), ElementsAre(0));
}

TEST_F(Keys, TextBecomesSeparatePressesInTheMatrix) {
  load_scanner(5);
  type(U"  ");
  EXPECT_THAT(scans(10), ElementsAre(0x80, 0x80, 0x80, 0, 0, 0x80, 0x80, 0x80, 0, 0));
}

TEST_F(Keys, TestKeyReportsTheKeyAndShift) {
  load(program({ld_a(47), call(0xBB1E), ret}));
  down("ShiftRight");
  down("Space", ' ');
  run_frames(1);
  EXPECT_EQ(value_of("AF") & z80::flag::zero, 0);
  EXPECT_EQ(low(value_of("BC")), 0x20);
}

TEST_F(Keys, TheKeypadIsTheJoystick) {
  load(program({call(0xBB24), ret}));
  down("Numpad8", '8');
  down("End");
  down("Backquote", '`');
  run_frames(1);
  EXPECT_EQ(a(), 0b11001);
}

}  // namespace
}  // namespace byteyard::emu::cpc
