#include <string>

#include "tests/emu/cpc/fixture.h"

namespace byteyard::emu::cpc {
namespace {

Code at(Word entry, int x, int y) {
  return program({ld_de(x), ld_hl(y), call(entry)});
}
Code move(int x, int y) {
  return at(0xBBC0, x, y);
}
Code plot(int x, int y) {
  return at(0xBBEA, x, y);
}
Code line(int x, int y) {
  return at(0xBBF6, x, y);
}
Code with_a(Word entry, Byte value) {
  return program({ld_a(value), call(entry)});
}

class GraphicsPack : public CpcTest {
 protected:
  // The pens of the bottom left 8 by 3 pixels in mode 1, top row first.
  std::string corner() const {
    std::string text;
    for (const Word row : {0xEF80, 0xF780, 0xFF80}) {
      text += text.empty() ? "" : "|";
      for (int x = 0; x < 8; ++x) {
        const int bits = peek(row + x / 4) << x % 4;
        text += ".123"[(bits >> 7 & 1) | (bits >> 2 & 2)];
      }
    }
    return text;
  }
};

TEST_F(GraphicsPack, ALineIsTheSameFromEitherEnd) {
  run({line(14, 4)});
  EXPECT_EQ(corner(), "......11|..1111..|11......");
  run({move(14, 4), line(0, 0)});
  EXPECT_EQ(corner(), "......11|..1111..|11......");
}

TEST_F(GraphicsPack, ALineCanBeDottedAndLackItsFirstPoint) {
  run({with_a(0xBD4C, 0xCC), with_a(0xBD49, 0), line(14, 0)});
  EXPECT_EQ(corner(), "........|........|.11..11.");
}

TEST_F(GraphicsPack, TheWindowClipsAtWholeBytes) {
  run({at(0xBBCF, 10, 600), at(0xBBD2, 2, 3), move(-3000, 2), line(3000, 2), plot(12, 4)});
  EXPECT_EQ(corner(), "........|....1111|........");
}

TEST_F(GraphicsPack, CoordinatesRoundTowardsTheOrigin) {
  run({at(0xBBC9, 8, 2), plot(-3, -1), at(0xBBED, 6, 3)});
  EXPECT_EQ(corner(), ".....1..|...1....|........");
}

TEST_F(GraphicsPack, XorModeCombinesPensAndTestReadsThem) {
  run({line(6, 0), with_a(0xBC59, 1), with_a(0xBBDE, 7), line(10, 0), at(0xBBF0, 6, 0)});
  EXPECT_EQ(corner(), "........|........|111233..");
  EXPECT_EQ(a(), 2);
}

TEST_F(GraphicsPack, FillStopsAtThePenAndTheWindow) {
  run({at(0xBBD2, 0, 3), move(8, 0), line(8, 4), move(0, 0), with_a(0xBD52, 2)});
  EXPECT_EQ(corner(), "........|22221...|22221...");
}

TEST_F(GraphicsPack, TextCanGoToTheGraphicsCursor) {
  run({with_a(0xBB63, 1), move(2, 2), print({143, 143}), call(0xBBC6)});
  EXPECT_EQ(corner(), "........|.1111111|.1111111");
  EXPECT_EQ(value_of("DE"), 34);
  EXPECT_EQ(machine->take_text(), "██");
}

TEST_F(GraphicsPack, ScreenAddressesFollowTheOffset) {
  run({ld_hl(0x7FE), call(0xBC05), at(0xBC1D, 9, 192), store_hl(0x8000), call(0xBC26)});
  EXPECT_EQ(join(peek(0x8001), peek(0x8000)), 0xF800);
  EXPECT_EQ(value_of("BC"), 0x0344);
  EXPECT_EQ(value_of("HL"), 0xC050);
}

TEST_F(GraphicsPack, InksEncodeAndDecodeInTheMode) {
  run({set_mode(0), with_a(0xBC2C, 6), store_a(0x8000), call(0xBC2F)});
  EXPECT_EQ(peek(0x8000), 0x3C);
  EXPECT_EQ(a(), 6);
}

TEST_F(GraphicsPack, AnInkWithTwoColoursFlashes) {
  load(program({ld_a(0), ld_bc(0x0618), call(0xBC32), forever}));
  run_frames(5);
  EXPECT_EQ(pixel(0, 0), bright_red);
  run_frames(10);
  EXPECT_EQ(pixel(0, 0), bright_yellow);
  run_frames(10);
  EXPECT_EQ(pixel(0, 0), bright_red);
}

TEST_F(GraphicsPack, TheFirmwareUndoesADirectColourUntilInterruptsAreOff) {
  const Code red_paper = program({out(0x7F, 0), out(0x7F, 0x4C), forever});
  load(red_paper);
  run_frames(15);
  EXPECT_EQ(pixel(0, 0), blue);
  load(program({di, red_paper}));
  run_frames(15);
  EXPECT_EQ(pixel(0, 0), bright_red);
}

}  // namespace
}  // namespace byteyard::emu::cpc
