#include "core/program/source_map.h"

#include <gtest/gtest.h>

namespace byteyard {
namespace {

constexpr Origin first{{1, 2}};
constexpr Origin second{{3, 4}};

TEST(SourceMap, KnowsEachByteAndNoOther) {
  SourceMap map;
  map.add({10, 2, first});
  map.add({20, 1, second});
  EXPECT_EQ(map.origin_of(9), std::nullopt);
  EXPECT_EQ(map.origin_of(11), first);
  EXPECT_EQ(map.origin_of(12), std::nullopt);
  EXPECT_EQ(map.origin_of(20), second);
}

TEST(SourceMap, AByteWrittenTwiceBelongsToTheLaterStatement) {
  SourceMap map;
  map.add({10, 4, first});
  map.add({9, 3, second});
  EXPECT_EQ(map.origin_of(11), second);
  EXPECT_EQ(map.origin_of(12), first);
}

TEST(SourceMap, AStatementsAdjacentBytesShareAnEntry) {
  SourceMap map;
  map.add({0, 1, first});
  map.add({1, 1, first});
  ASSERT_EQ(map.entries().size(), 1U);
  EXPECT_EQ(map.entries()[0].size, 2U);
}

}  // namespace
}  // namespace byteyard
