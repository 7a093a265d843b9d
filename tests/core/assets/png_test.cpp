#include "tests/core/assets/support.h"

namespace byteyard::assets {
namespace {

int varied(int x, int y, int channel, int depth) {
  return (x * 7919 + y * 104729 + channel * 31337) % (1 << depth);
}

void expect_true_colours(int colour_type, int depth, bool is_interlaced) {
  const bool is_grey = (colour_type & 2) == 0;
  const bool has_alpha = (colour_type & 4) != 0;
  const int count = (is_grey ? 1 : 3) + (has_alpha ? 1 : 0);
  const auto channels = [&](int x, int y) {
    std::vector<int> values(count);
    for (int channel = 0; channel < count; ++channel) {
      values[channel] = varied(x, y, channel, depth);
    }
    return values;
  };
  std::string key;
  for (const int value : channels(3, 2)) {
    key += made::big(value, 2);
  }
  const made::Png png{
      13,      11, depth, colour_type, is_interlaced, has_alpha ? "" : made::png_chunk("tRNS", key),
      channels};

  Bytes expected;
  for (int place = 0; place < png.width * png.height; ++place) {
    const std::vector<int> values = channels(place % png.width, place / png.width);
    const auto eight_bits = [&](int value) {
      return depth == 16 ? value >> 8 : value * 255 / ((1 << depth) - 1);
    };
    for (int channel = 0; channel < 3; ++channel) {
      expected.push_back(eight_bits(values[is_grey ? 0 : channel]));
    }
    const int keyed = values == channels(3, 2) ? 0 : 255;
    expected.push_back(has_alpha ? eight_bits(values.back()) : keyed);
  }
  EXPECT_EQ(converted(png.file(), "bitmap=rgba8888"), expected)
      << "type " << colour_type << ", depth " << depth << ", interlaced " << is_interlaced;
}

TEST(Png, ReadsEveryDepthOfGreyAndColourWithItsTransparency) {
  for (const bool is_interlaced : {false, true}) {
    for (const int depth : {1, 2, 4}) {
      expect_true_colours(0, depth, is_interlaced);
    }
    for (const int colour_type : {0, 2, 4, 6}) {
      expect_true_colours(colour_type, 8, is_interlaced);
      expect_true_colours(colour_type, 16, is_interlaced);
    }
  }
}

TEST(Png, KeepsIndicesOfEveryDepthEvenWhereColoursAreEqual) {
  for (const bool is_interlaced : {false, true}) {
    for (const int depth : {1, 2, 4, 8}) {
      const made::Png png{13,
                          11,
                          depth,
                          3,
                          is_interlaced,
                          made::palette_chunk(std::vector<int>(1 << depth)),
                          [&](int x, int y) { return std::vector{varied(x, y, 0, depth)}; }};
      Bytes expected(13 * 11);
      for (int place = 0; place < 13 * 11; ++place) {
        expected[place] = varied(place % 13, place / 13, 0, depth);
      }
      EXPECT_EQ(converted(png.file(), "bitmap=index8"), expected) << depth;
    }
  }
}

TEST(Png, TakesAPalettesAlphaAndPassesOverOtherChunks) {
  const made::Png png{.width = 3,
                      .height = 1,
                      .chunks = made::png_chunk("tEXt", "a note") +
                                made::palette_chunk({0x010203, 0x040506, 0x070809}) +
                                made::png_chunk("tRNS", "\xFF\x40"),
                      .channels = [](int x, int /*y*/) { return std::vector{x}; }};
  EXPECT_EQ(hex_of(png.file() + "trailing", "bitmap=rgba8888"),
            "01 02 03 ff 04 05 06 40 07 08 09 ff");
}

TEST(Png, RefusesEveryShorteningAndEveryChangedByte) {
  const std::string file = made::indexed(8, 8, [](int x, int y) { return x * y % 3; }, {1, 2, 3});
  for (std::size_t place = 0; place < file.size(); ++place) {
    std::string changed = file;
    changed[place] = static_cast<char>(changed[place] ^ 0x10);
    EXPECT_THAT(attempt(changed, "tiles=gb").problem, HasSubstr("damaged")) << place;
    EXPECT_THAT(attempt(file.substr(0, place), "tiles=gb").problem, HasSubstr("damaged")) << place;
  }
}

TEST(Png, RefusesAnIndexThatThePaletteLacks) {
  const auto index = [](int x, int y) { return x == 5 && y == 6 ? 2 : 1; };
  EXPECT_EQ(misfit_of(made::indexed(8, 8, index, {0, 0}), "tiles=gb"), "5,6");
}

TEST(Png, RefusesAHugePictureByItsHeader) {
  const std::string data = made::deflated("");
  for (const auto& [width, height] : {std::pair(65536, 65536), {20000, 1}, {8192, 4096}}) {
    EXPECT_THAT(attempt(made::Png{width, height}.file_with(data), "tiles=gb").problem,
                StartsWith(fmt::format("it is {}x{};", width, height)));
  }
}

TEST(Png, RefusesFarTooManyOrTooFewPixels) {
  const made::Png png{.colour_type = 0};
  for (const std::size_t size : {71, 1 << 22}) {
    EXPECT_THAT(attempt(png.file_with(made::deflated(std::string(size, 0))), "tiles=gb").problem,
                HasSubstr("damaged"));
  }
}

}  // namespace
}  // namespace byteyard::assets
