#include "tests/core/assets/support.h"

namespace byteyard::assets {
namespace {

using made::row_of;

TEST(Numbering, MakesTransparentZeroAndTheRestAsTheyAppear) {
  EXPECT_EQ(hex_of(row_of({0x0500FF, 0x0200FF, 0x123400, 0x0500FF, 0}), "bitmap=index8"),
            "01 02 00 01 00");
  EXPECT_EQ(hex_of(row_of({0x0500FF, 0x0200FF, 0x0500FF}), "bitmap=index8"), "00 01 00");
}

TEST(Numbering, IsThatOfTheWholeFileInEveryRegion) {
  const std::string picture = row_of({0x01FF, 0x02FF, 0x03FF, 0x0480});
  EXPECT_EQ(hex_of(picture, "bitmap=index8&region=1,0,2,1"), "01 02");
  EXPECT_EQ(misfit_of(picture, "bitmap=mono&region=1,0,2,1"), "2,0");
  EXPECT_EQ(misfit_of(picture, "bitmap=index8"), "3,0");
  EXPECT_EQ(hex_of(picture, "bitmap=index8&nearest"), "00 01 02 03");
}

TEST(Numbering, EndsAt256Colours) {
  const std::string picture =
      made::true_colour(20, 20, [](int x, int y) { return (20 * y + x) << 8 | 0xFF; });
  EXPECT_EQ(misfit_of(picture, "palette=snes"), "16,12");
}

TEST(Numbering, CanFollowAnotherFile) {
  const std::string other = row_of({0x000000FF, 0xFF0000FF, 0x0000FFFF});
  const std::string picture = row_of({0x0000FFFF, 0, 0xFF0000FF, 0xE01010FF});
  EXPECT_EQ(misfit_of(picture, "bitmap=index8&colours=other", other), "3,0");
  EXPECT_EQ(hex_of(picture, "bitmap=index8&colours=other&nearest", other), "02 00 01 01");
  EXPECT_THAT(attempt(picture, "bitmap=index8&colours=other", "no picture").problem,
              StartsWith("in the file of its colours"));
}

TEST(Palettes, AreInEachMachinesForm) {
  const std::string picture = row_of({0xFF0000FF, 0x00FF00FF, 0x0000FFFF, 0xFFFFFFFF});
  EXPECT_EQ(hex_of(picture, "palette=snes"), "1f 00 e0 03 00 7c ff 7f");
  EXPECT_EQ(hex_of(picture, "palette=gg"), "0f 00 f0 00 00 0f ff 0f");
  EXPECT_EQ(hex_of(picture, "palette=sms&count=5"), "03 0c 30 3f 00");
  EXPECT_EQ(hex_of(picture, "palette=cpc"), "4c 52 55 4b");
  EXPECT_EQ(hex_of(picture, "palette=cpc&firmware"), "06 12 02 1a");
  EXPECT_EQ(misfit_of(picture, "palette=snes&count=3"), "3,0");
}

TEST(Palettes, RefuseAColourThatTheMachineLacksUnlessAsked) {
  const std::string picture = row_of({0x000000FF, 0xC8402CFF});
  EXPECT_EQ(misfit_of(picture, "palette=sms"), "1,0");
  EXPECT_EQ(misfit_of(picture, "palette=cpc"), "1,0");
  EXPECT_EQ(hex_of(picture, "palette=sms&nearest"), "00 16");
  EXPECT_EQ(hex_of(row_of({0x6E7D6BFF}), "palette=cpc&firmware"), "0d");
}

TEST(Palettes, OfTheNesAreTheNearestOfItsSignal) {
  EXPECT_EQ(hex_of(row_of({0x000000FF, 0xFFFFFFFF, 0xB03020FF, 0x60B0FFFF, 0x58E030FF, 0xE8A020FF,
                           0x666666FF}),
                   "palette=nes"),
            "0f 30 16 21 2a 27 00");
  EXPECT_EQ(misfit_of(row_of({0x000000FF, 0x010101FF}), "palette=nes"), "1,0");
}

TEST(Palettes, OfTheGameBoyGoByLightness) {
  EXPECT_EQ(hex_of(row_of({0xA0C010FF, 0x90B010FF, 0x306030FF, 0x104010FF}), "palette=gb"), "e4");
  EXPECT_EQ(hex_of(row_of({0, 0x000000FF, 0xFFFFFFFF, 0xAAAAAAFF}), "palette=gb"), "4c");
}

TEST(Cpc, SpreadsAPixelsBitsAsTheGateArrayReadsThem) {
  const auto pens = [](const std::vector<int>& row) {
    return made::indexed(static_cast<int>(row.size()), 1, [&](int x, int) { return row[x]; });
  };
  EXPECT_EQ(hex_of(pens({1, 0, 2, 0, 4, 0, 8, 0, 0, 15}), "sprite=cpc0"), "80 08 20 02 55");
  EXPECT_EQ(hex_of(pens({1, 0, 2, 3}), "sprite=cpc1&mask"), "44 93");
  EXPECT_EQ(hex_of(pens({1, 0, 0, 0, 0, 0, 1, 1}), "sprite=cpc2"), "83");
  EXPECT_EQ(hex_of(pens({1, 0, 0, 0, 0, 0, 1, 1, 1}), "bitmap=mono"), "83 80");
  EXPECT_THAT(attempt(pens({1, 0, 2}), "sprite=cpc0").problem, HasSubstr("3x1"));
}

TEST(Cpc, LaysAScreensLinesOutAsTheCrtcDoes) {
  const auto dot = [](int x, int y) { return x == 317 && y == 199 ? 1 : 0; };
  Bytes expected(0x4000);
  expected[0x3FCF] = 0x40;
  EXPECT_EQ(converted(made::indexed(320, 200, dot), "screen=cpc1"), expected);
  EXPECT_THAT(attempt(made::indexed(320, 200, dot), "screen=cpc0").problem, HasSubstr("160x200"));
}

TEST(Bitmaps, OfTwoBitChannelsAreExactUnlessAsked) {
  EXPECT_EQ(hex_of(row_of({0xFF55AAFF, 0x12345600, 0x00000055}), "bitmap=rgba2222"), "e7 00 40");
  EXPECT_EQ(misfit_of(row_of({0, 0x700000FF}), "bitmap=rgba2222"), "1,0");
  EXPECT_EQ(hex_of(row_of({0, 0x700000FF}), "bitmap=rgba2222&nearest"), "00 c1");
}

TEST(Queries, SayWhatIsWrongAndWhatWouldBeRight) {
  const std::string picture = made::indexed(16, 8, [](int, int) { return 0; });
  const std::vector<std::pair<std::string, std::string>> mistakes = {
      {"", "tiles, map"},
      {"tiles", "snes2, snes4"},
      {"tiles=gb&uniq", "unique, region"},
      {"tiles=gb&unique=1", "&unique"},
      {"tiles=gb&unique&unique", "twice"},
      {"tiles=gb&region=0,0,8", "&region=X,Y,W,H"},
      {"tiles=gb&region=8,0,16,8", "16x8 pixels"},
      {"tiles=gb&region=2147483647,0,2147483647,8", "no part"},
      {"tiles=gb&frames=0x8", "frames of 0x8"},
      {"tiles=gb&frames=4x8", "multiple of 8"},
      {"tiles=gb&frame=0", "needs &frames"},
      {"tiles=gb&frames=8x8&frame=2", "from 0 to 1"},
      {"map=gb&first=-1", "from 0 to 255"},
      {"map=gb&priority", "no use for &priority"},
      {"sample=brr", "not a WAV"}};
  for (const auto& [query, words] : mistakes) {
    EXPECT_THAT(attempt(picture, query).problem, HasSubstr(words)) << query;
  }
}

}  // namespace
}  // namespace byteyard::assets
