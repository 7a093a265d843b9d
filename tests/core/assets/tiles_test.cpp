#include "tests/core/assets/support.h"

namespace byteyard::assets {
namespace {

// Each tile's top left pixel is the given colour, and its others are 0.
std::string marked_tiles(int across, const std::vector<int>& marks) {
  return made::indexed(8 * across, 8 * static_cast<int>(marks.size()) / across, [&](int x, int y) {
    return x % 8 == 0 && y % 8 == 0 ? marks[y / 8 * across + x / 8] : 0;
  });
}

// Reads those back from tiles whose first row has its planes at the given offsets.
std::vector<int> marks_in(const Bytes& bytes, const std::vector<int>& planes) {
  std::vector<int> marks(bytes.size() / (8 * planes.size()));
  for (std::size_t tile = 0; tile < marks.size(); ++tile) {
    for (std::size_t plane = 0; plane < planes.size(); ++plane) {
      marks[tile] |= (bytes[tile * 8 * planes.size() + planes[plane]] >> 7) << plane;
    }
  }
  return marks;
}

// One dot in each corner in turn, and then a different tile.
std::string four_flips() {
  return made::indexed(40, 8, [](int x, int y) {
    const int tile = x / 8;
    return x % 8 == tile % 2 * 7 && y == tile / 2 % 2 * 7 ? 1 + tile / 4 : 0;
  });
}

TEST(Tiles, PutEachPlaneWhereItsChipReadsIt) {
  // For each plane: where its row 0 is, and then the step from a row to the next.
  const std::vector<std::tuple<std::string, std::vector<int>, int>> layouts = {
      {"snes2", {0, 1}, 2},
      {"snes4", {0, 1, 16, 17}, 2},
      {"snes8", {0, 1, 16, 17, 32, 33, 48, 49}, 2},
      {"nes", {0, 8}, 1},
      {"gb", {0, 1}, 2},
      {"gbc", {0, 1}, 2},
      {"sms", {0, 1, 2, 3}, 4}};
  for (const auto& [format, planes, step] : layouts) {
    for (std::size_t plane = 0; plane < planes.size(); ++plane) {
      const auto dot = [&](int x, int y) { return x == 2 && y == 5 ? 1 << plane : 0; };
      Bytes expected(8 * planes.size());
      expected[planes[plane] + 5 * step] = 0x20;
      EXPECT_EQ(converted(made::indexed(8, 8, dot), "tiles=" + format), expected) << format;
    }
  }
}

TEST(Tiles, OfMode7AreAByteAPixel) {
  const Bytes bytes =
      converted(made::indexed(16, 8, [](int x, int y) { return 16 * y + x; }), "tiles=mode7");
  ASSERT_EQ(bytes.size(), 128);
  EXPECT_EQ(bytes[9], 17);
  EXPECT_EQ(bytes[64], 8);
}

TEST(Tiles, RepeatWhenFlippedOnlyWhereTheHardwareFlips) {
  EXPECT_EQ(converted(four_flips(), "tiles=snes2&unique").size(), 2 * 16);
  EXPECT_EQ(converted(four_flips(), "tiles=snes2&unique&noflip").size(), 5 * 16);
  EXPECT_EQ(converted(four_flips(), "tiles=nes&unique").size(), 5 * 16);
  EXPECT_EQ(hex_of(four_flips(), "map=snes4"), "00 00 00 40 00 80 00 c0 01 00");
  EXPECT_EQ(hex_of(four_flips(), "map=sms"), "00 00 00 02 00 04 00 06 01 00");
  EXPECT_EQ(hex_of(four_flips(), "map=gb"), "00 01 02 03 04");
  EXPECT_EQ(hex_of(four_flips(), "map=gbc&first=255"), "ff ff ff ff 00");
  EXPECT_EQ(hex_of(four_flips(), "attributes=gbc&first=255&priority"), "80 a0 c0 e0 88");
}

TEST(Tiles, OfFramesComeInTheOrderOfTheHardwaresSprites) {
  const std::string sheet = marked_tiles(4, {1, 2, 5, 6, 3, 4, 7, 8});
  const std::vector<int> snes = {0, 1, 16, 17};
  std::vector<int> table = {1, 2, 5, 6};
  table.resize(16);
  table.insert(table.end(), {3, 4, 7, 8});
  table.resize(32);
  EXPECT_EQ(marks_in(converted(sheet, "tiles=snes4&frames=16x16"), snes), table);
  EXPECT_EQ(marks_in(converted(sheet, "tiles=snes4&frames=16x16&rows"), snes),
            (std::vector{1, 2, 3, 4, 5, 6, 7, 8}));
  EXPECT_EQ(marks_in(converted(sheet, "tiles=sms&frames=16x16"), {0, 1, 2, 3}),
            (std::vector{1, 3, 2, 4, 5, 7, 6, 8}));
  EXPECT_EQ(marks_in(converted(sheet, "tiles=sms&frames=16x16&frame=1"), {0, 1, 2, 3}),
            (std::vector{5, 7, 6, 8}));
  EXPECT_EQ(marks_in(converted(sheet, "tiles=snes4&region=8,8,16,8"), snes), (std::vector{4, 7}));
}

TEST(Tiles, OfAColumnOfFramesFillTheSnesTableBandByBand) {
  const std::string sheet = marked_tiles(1, {1, 2, 3, 4});
  const std::vector<int> marks =
      marks_in(converted(sheet, "tiles=snes4&frames=8x16"), {0, 1, 16, 17});
  EXPECT_EQ((std::vector{marks[0], marks[1], marks[16], marks[17]}), (std::vector{1, 3, 2, 4}));

  const std::string wide = made::indexed(192, 16, [](int x, int /*y*/) { return 1 + x / 64; });
  const std::vector<int> bands =
      marks_in(converted(wide, "tiles=snes4&frames=64x16"), {0, 1, 16, 17});
  ASSERT_EQ(bands.size(), 64);
  EXPECT_EQ((std::vector{bands[7], bands[24], bands[48], bands[56]}), (std::vector{1, 2, 3, 0}));
}

TEST(Maps, TakeAFirstTileAPaletteAndAPriority) {
  const std::string picture = marked_tiles(3, {1, 17, 34});
  EXPECT_EQ(hex_of(picture, "map=snes4&palettes=3&first=$100&first-palette=4&priority"),
            "00 31 00 35 01 39");
  EXPECT_EQ(converted(picture, "tiles=snes4&unique&palettes=3").size(), 2 * 32);
  EXPECT_EQ(misfit_of(picture, "map=snes4&palettes=2"), "16,0");
  EXPECT_EQ(misfit_of(picture, "map=snes4&palettes=3&first=1023"), "16,0");
}

TEST(Maps, RefuseATileOfTwoPalettes) {
  const std::string picture =
      made::indexed(8, 8, [](int x, int y) { return x * y == 12 ? 1 : 17; });
  EXPECT_EQ(misfit_of(picture, "map=snes4&palettes=2"), "6,2");
  // On the Master System each palette has a colour 0 of its own.
  EXPECT_EQ(misfit_of(marked_tiles(1, {17}), "map=sms&palettes=2"), "1,0");
}

TEST(Maps, OfTheNesHaveAPaletteForEachFourTiles) {
  const std::string picture =
      made::indexed(48, 32, [](int x, int y) { return (x / 16 + y / 16 * 2) % 4 * 4 + 1; });
  EXPECT_EQ(hex_of(picture, "attributes=nes&palettes=4"), "e4 02");
  EXPECT_EQ(misfit_of(marked_tiles(2, {1, 5}), "map=nes&palettes=2"), "8,0");
}

TEST(Maps, FindTheSharedPaletteThatHasAllOfATilesColours) {
  const std::string palettes = made::indexed(1, 1, [](int, int) { return 0; },
                                             {0, 0x11, 0x22, 0x33, 0x44, 0x55, 0x44, 0x11});
  const std::string picture = made::true_colour(16, 8, [](int x, int /*y*/) {
    return x % 2 == 0 ? 0x11FF : x < 8 ? 0x22FF : 0x44FF;
  });
  EXPECT_EQ(hex_of(picture, "map=snes2&palettes=2&colours=other", palettes), "00 00 01 04");
  EXPECT_THAT(hex_of(picture, "tiles=snes2&palettes=2&region=8,0,8,8&colours=other", palettes),
              StartsWith("aa ff"));
}

}  // namespace
}  // namespace byteyard::assets
