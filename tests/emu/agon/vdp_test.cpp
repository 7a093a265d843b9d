#include "emu/agon/vdp/vdp.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "emu/agon/vdp/monitor.h"

namespace byteyard::emu::agon {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

constexpr Pixel black{0, 0, 0};
constexpr Pixel white{255, 255, 255};
constexpr Pixel red{255, 0, 0};
constexpr Pixel blue{0, 0, 255};

class Vdu : public testing::Test {
 protected:
  Vdu() { start(8); }

  // A byte at a time, as programs do.
  void send(const Bytes& bytes) {
    for (const Byte byte : bytes) {
      vdp.receive(std::array{byte}, now);
    }
  }
  void start(Byte mode) { send({22, mode, 23, 0, 0xC0, 0}); }
  void plot(Byte code, int x, int y) { send({25, code, low(x), high(x), low(y), high(y)}); }
  void store(Byte id, const Bytes& bytes) {
    send({23, 0, 0xA0, id, 0, 0, low(bytes.size()), 0});
    send(bytes);
  }
  Pixel at(int x, int y) {
    const Picture picture = monitor.show(vdp, 0);
    return picture.pixels[y * picture.width + x];
  }
  std::ptrdiff_t ink() {
    const Bytes& dots = vdp.display.screen.shown();
    return std::count_if(dots.begin(), dots.end(), [](Byte dot) { return dot != 0; });
  }
  std::vector<std::int16_t> listen(int frames) {
    for (; frames > 0; --frames) {
      vdp.vertical_blank(now += cycles_per_frame);
    }
    return vdp.audio.take_sound();
  }

  Vdp vdp;
  Monitor monitor;
  Cycles now = 0;
};

TEST_F(Vdu, LogicalCoordinatesSpanEveryModeFromTheBottomLeft) {
  send({22, 3});
  plot(69, 0, 0);
  plot(69, 1279, 1023);
  EXPECT_EQ(monitor.show(vdp, 0).pixels.size(), 640U * 240);
  EXPECT_EQ(at(0, 239), white);
  EXPECT_EQ(at(639, 0), white);
}

TEST_F(Vdu, ThePaletteRecoloursWhatIsDrawnOnlyBelow64Colours) {
  for (const Byte mode : {9, 8}) {
    start(mode);
    send({18, 0, 9});
    plot(69, 5, 5);
    send({19, 9, 255, 0, 0, 255});
    EXPECT_EQ(at(5, 5), mode == 9 ? blue : red);
  }
}

TEST_F(Vdu, TextScrollsInsideItsViewport) {
  send({23, 200, 0x80, 0, 0, 0, 0, 0, 0, 0, 200, 28, 2, 2, 3, 1, 10, 17, 9, 200, 13, 10});
  EXPECT_EQ(at(0, 0), white);
  EXPECT_EQ(at(16, 8), red);
  EXPECT_EQ(ink(), 2);
}

TEST_F(Vdu, ShapesCoverTheirAreaAndNoDotTwice) {
  send({18, 3, 15});
  plot(4, 10, 10);
  plot(4, 30, 10);
  plot(85, 10, 30);
  plot(85, 30, 30);
  EXPECT_EQ(ink(), 400);
  send({16});
  plot(4, 100, 100);
  plot(157, 150, 100);
  EXPECT_NEAR(ink(), 3.1416 * 50.5 * 50.5, 60);
}

TEST_F(Vdu, ASectorRunsAnticlockwiseAndAFloodStopsAtAnOutline) {
  plot(4, 100, 100);
  plot(4, 130, 100);
  plot(181, 100, 0);
  EXPECT_EQ(at(110, 90), white);
  EXPECT_EQ(at(90, 90), black);
  EXPECT_EQ(at(110, 110), black);
  plot(4, 200, 100);
  plot(149, 220, 100);
  send({18, 0, 9});
  plot(133, 200, 100);
  EXPECT_EQ(at(210, 110), red);
  EXPECT_EQ(at(230, 100), black);
}

TEST_F(Vdu, ASpriteMovesAtAnUpdateAndLeavesNoTrail) {
  store(1, {0xC3, 0x00});
  send({23, 27, 0x20, 1, 0, 23, 27, 0x21, 2, 0, 1, 0, 1});
  send({23, 27, 0x26, 1, 0, 23, 27, 11, 23, 27, 7, 1, 23, 27, 13, 9, 0, 4, 0});
  EXPECT_EQ(at(0, 0), red);
  send({23, 27, 15});
  EXPECT_EQ(at(0, 0), black);
  EXPECT_EQ(at(9, 4), red);
  EXPECT_EQ(at(10, 4), black);
}

TEST_F(Vdu, ADoubleBufferShowsAfterTheSwapWhichWaitsForTheFrame) {
  start(136);
  plot(69, 1, 1);
  EXPECT_EQ(at(1, 1), black);
  send({23, 0, 0xC3, 'a'});
  EXPECT_EQ(vdp.transcript.take(), "");
  listen(1);
  EXPECT_EQ(at(1, 1), white);
  EXPECT_EQ(vdp.transcript.take(), "a");
}

TEST_F(Vdu, BuffersLoopOnACounterAndDecompress) {
  store(1, {3});
  store(2, {'x', 23, 0, 0xA0, 1, 0, 5, 3, 0, 0, 255, 23, 0, 0xA0, 2, 0, 8, 0, 1, 0, 0, 0});
  send({23, 0, 0xA0, 2, 0, 1});
  EXPECT_EQ(vdp.transcript.take(), "xxx");
  // The literals 1, 2, 3 and 4, then a run of four from place 0.
  store(3, {'C', 'm', 'p', 'T', 8, 0, 0, 0, 0x00, 0x40, 0x20, 0x0C, 0x04, 0x40, 0x00});
  send({23, 0, 0xA0, 4, 0, 65, 3, 0, 23, 0, 0xA0, 5, 0, 64, 4, 0});
  const Buffers& buffers = vdp.display.buffers;
  EXPECT_THAT(*buffers.find(4)->bytes, ElementsAre(1, 2, 3, 4, 1, 2, 3, 4));
  EXPECT_EQ(*buffers.find(5)->bytes, *buffers.find(3)->bytes);
}

TEST_F(Vdu, ALackingCommandIsNamedAndTheStreamStaysInStep) {
  send({23, 0, 0xC4, 2, 'n', 'o', 'n', 'o', 'n', 'o', 'o', 'k', 31, 0, 9, 0xA3});
  EXPECT_THAT(vdp.notices, ElementsAre(HasSubstr("copper")));
  EXPECT_EQ(vdp.transcript.take(), "ok\n£");
}

TEST_F(Vdu, ANoteHasItsPitchAndLengthAndKeepsItsChannel) {
  const Bytes note{23, 0, 0x85, 0, 0, 127, low(440), high(440), low(500), high(500)};
  send(note);
  send(note);
  EXPECT_THAT(vdp.replies.back().bytes, ElementsAre(0, 0));
  const auto sound = listen(60);
  ASSERT_EQ(sound.size(), 2U * info.sample_rate);
  int falls = 0;
  for (std::size_t index = 1; index < sound.size(); ++index) {
    falls += sound[index - 1] > 0 && sound[index] < 0 ? 1 : 0;
  }
  EXPECT_EQ(falls, 220);
  EXPECT_EQ(std::count(sound.begin(), sound.end(), 0), info.sample_rate);
}

TEST_F(Vdu, AnEnvelopeAttacksSustainsAndReleases) {
  send({23, 0, 0x85, 1, 6, 1, 100, 0, 50, 0, 32, 100, 0, 23, 0, 0x85, 1, 0, 127, 100, 0, 200, 0});
  const auto sound = listen(30);
  const auto level = [&](int millisecond) { return std::abs(sound[millisecond * 96]) / 64; };
  EXPECT_NEAR(level(50), 63, 2);
  EXPECT_NEAR(level(100), 127, 2);
  EXPECT_NEAR(level(175), 32, 2);
  EXPECT_NEAR(level(250), 16, 2);
  EXPECT_EQ(level(310), 0);
}

TEST_F(Vdu, ASamplePlaysAtItsOwnRate) {
  store(1, {100, 156});
  send({23, 0, 0x85, 0, 5,  2, 1,    0, 8, 100, 0, 23, 0, 0x85, 0,
        4,  8, 1,    0, 23, 0, 0x85, 0, 0, 127, 0, 0,  0, 0});
  const auto sound = listen(3);
  EXPECT_GT(sound[5 * 96], 0);
  EXPECT_LT(sound[15 * 96], 0);
  EXPECT_EQ(sound[25 * 96], 0);
}

}  // namespace
}  // namespace byteyard::emu::agon
