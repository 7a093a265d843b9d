#include <memory>

#include "emu/cpc/board.h"
#include "tests/emu/cpc/fixture.h"

namespace byteyard::emu::cpc {
namespace {

using testing::ElementsAre;

// The chips alone, driven through their ports with no program.
class Chips : public testing::Test {
 protected:
  void SetUp() override {
    int name = 0;
    for (const Byte value : {63, 40, 46, 0x8E, 38, 0, 25, 30, 0, 7, 0, 0, 0x30, 0}) {
      set_crtc(name++, value);
    }
    for (int pen = 0; pen <= GateArray::border_pen; ++pen) {
      set_colour(pen, pen);  // So that a dot's colour is its pen.
    }
    board->out(0x7F00, 0x8D);
    finish_frames(3);
  }

  void set_crtc(Byte name, Byte value) {
    board->out(0xBC00, name);
    board->out(0xBD00, value);
  }

  void set_colour(Byte pen, Byte colour) {
    board->out(0x7F00, pen);
    board->out(0x7F00, 0x40 | colour);
  }

  void finish_frames(int count) {
    for (const auto end = board->frames() + count; board->frames() < end;) {
      board->sleep(20000);
    }
  }

  // Goes from the monitor's flyback, at character 48 of line 240, to a place on the screen.
  void move_beam_to(int line, int character) {
    finish_frames(1);
    board->spend((72 + line) * 64 + character - 48);
  }

  int dot(int x, int y) const { return board->video.monitor.dots()[(y + 37) * 768 + x + 64]; }

  std::vector<int> first_dots() const {
    std::vector<int> dots(8);
    for (int x = 0; x < 8; ++x) {
      dots[x] = dot(x, 0);
    }
    return dots;
  }

  std::unique_ptr<Board> board = std::make_unique<Board>();
};

TEST_F(Chips, EachModeReadsAByteInItsOwnWay) {
  board->write(0xC000, 0b10011100);
  const auto show = [&](Byte mode) {
    board->out(0x7F00, 0x8C | mode);
    finish_frames(1);
    return first_dots();
  };
  EXPECT_THAT(show(0), ElementsAre(3, 3, 3, 3, 6, 6, 6, 6));
  EXPECT_THAT(show(1), ElementsAre(3, 3, 2, 2, 0, 0, 1, 1));
  EXPECT_THAT(show(2), ElementsAre(1, 0, 0, 1, 1, 1, 0, 0));
  EXPECT_THAT(show(3), ElementsAre(3, 3, 3, 3, 2, 2, 2, 2));
}

TEST_F(Chips, TheScreenIs640By200InsideTheBorder) {
  EXPECT_THAT((std::vector{dot(0, 0), dot(639, 199)}), testing::Each(0));
  EXPECT_THAT((std::vector{dot(-1, 0), dot(0, -1), dot(640, 199), dot(639, 200)}),
              testing::Each(16));
}

TEST_F(Chips, AColourChangesWithinALine) {
  move_beam_to(10, 20);
  board->out(0x7F00, 0);
  const auto start = board->now();
  board->out(0x7F00, 0x45);
  ASSERT_EQ(board->now() - start, 1);
  finish_frames(1);
  EXPECT_EQ(dot(22 * 16 - 1, 10), 0);
  EXPECT_EQ(dot(22 * 16, 10), 5);
}

TEST_F(Chips, AModeChangesAtTheNextLine) {
  board->write(0xC04F, 0x0F);
  board->write(0xC84F, 0x0F);
  move_beam_to(0, 5);
  board->out(0x7F00, 0x8E);
  finish_frames(1);
  EXPECT_EQ(dot(639, 0), 2);
  EXPECT_EQ(dot(639, 1), 1);
}

TEST_F(Chips, AWriteShowsOnlyAheadOfTheBeam) {
  move_beam_to(0, 2);
  board->idle(40);
  board->write(0xC000 + 2 * 10, 0xF0);
  board->write(0xC000 + 2 * 20, 0xF0);
  finish_frames(1);
  EXPECT_EQ(dot(10 * 16, 0), 0);
  EXPECT_EQ(dot(20 * 16, 0), 1);
}

TEST_F(Chips, TheStartAddressWrapsWithinABlockUnlessItCarries) {
  board->write(0x8000, 0xF0);
  board->write(0xC000, 0x0F);
  set_crtc(Crtc::start_low, 0xFF);
  set_crtc(Crtc::start_high, 0x23);
  finish_frames(1);
  EXPECT_EQ(dot(16, 0), 1);
  set_crtc(Crtc::start_high, 0x2F);
  finish_frames(1);
  EXPECT_EQ(dot(16, 0), 2);
}

TEST_F(Chips, AShortFrameSplitsTheScreen) {
  board->write(0x4000, 0xF0);
  move_beam_to(4, 0);
  set_crtc(Crtc::vertical_total, 9);
  set_crtc(Crtc::start_high, 0x10);
  board->spend(100 * 64);
  set_crtc(Crtc::vertical_total, 28);
  set_crtc(Crtc::vsync_position, 20);
  finish_frames(1);
  EXPECT_TRUE(board->video.monitor.is_locked());
  EXPECT_EQ(dot(0, 0), 0);
  EXPECT_EQ(dot(0, 80), 1);
}

TEST_F(Chips, InterruptsComeEvery52LinesFromTheSecondOfVsync) {
  board->acknowledge();
  finish_frames(2);
  const auto flyback = board->now();
  board->video.gate_array.drop_interrupt();
  board->cpu.iff1 = true;
  std::vector<Microseconds> lines;
  while (lines.size() < 6) {
    board->sleep(20000);
    lines.push_back((240 + (board->now() - flyback + 48) / 64) % 312);
    board->acknowledge();
  }
  EXPECT_THAT(lines, ElementsAre(241, 293, 33, 85, 137, 189));
}

TEST_F(Chips, PpiPortBShowsVsync) {
  EXPECT_EQ(board->in(0xF500), 0x1F);
  board->spend(8 * 64);
  EXPECT_EQ(board->in(0xF500), 0x1E);
}

TEST_F(Chips, PsgRegistersReadBackThroughThePpi) {
  for (const Word step : {0xF401, 0xF6C0, 0xF600, 0xF4FF, 0xF680, 0xF600, 0xF792, 0xF640}) {
    board->out(step, low(step));
  }
  EXPECT_EQ(board->in(0xF400), 0x0F);  // Register 1 has four bits.
}

TEST_F(Chips, RamLayoutsPageTheBanks) {
  const auto banks = [&](Byte layout) {
    board->out(0x7F00, layout);
    std::string digits;
    for (const Word address : {0x0000, 0x4000, 0x8000, 0xC000}) {
      digits += std::to_string(board->memory.locate(address) / Memory::bank_size);
    }
    return digits;
  };
  EXPECT_EQ(banks(0xC1), "0127");
  EXPECT_EQ(banks(0xC2), "4567");
  EXPECT_EQ(banks(0xC3), "0327");
  EXPECT_EQ(banks(0xC6), "0623");
}

TEST_F(Chips, WritesGoUnderARom) {
  board->out(0x7F00, 0x81);
  board->write(0x1000, 7);
  EXPECT_EQ(board->read(0x1000), 0);
  board->out(0x7F00, 0x85);
  EXPECT_EQ(board->read(0x1000), 7);
}

}  // namespace
}  // namespace byteyard::emu::cpc
