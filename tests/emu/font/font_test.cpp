#include "emu/font/font.h"

#include <gtest/gtest.h>

#include <set>

namespace byteyard::emu {
namespace {

TEST(Font, EveryPrintableCodeLooksDifferent) {
  std::set<Glyph> seen;
  for (int code = ' '; code <= '~'; ++code) {
    EXPECT_TRUE(seen.insert(glyph(code)).second) << code;
  }
}

TEST(Font, SpaceAndUnprintableCodesAreBlank) {
  for (const int code : {0, 31, 32, 127, 128, 255}) {
    EXPECT_EQ(glyph(code), Glyph{}) << code;
  }
}

TEST(Font, RowsRunFromTheTopWithBitSevenLeftmost) {
  EXPECT_EQ(glyph('L').front(), 0b11000000);
  EXPECT_EQ(glyph('_').back(), 0b11111111);
}

}  // namespace
}  // namespace byteyard::emu
