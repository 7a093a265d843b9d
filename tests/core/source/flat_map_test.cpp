#include "core/source/flat_map.h"

#include <gtest/gtest.h>

#include <deque>
#include <string>

namespace byteyard {
namespace {

TEST(WordMap, KeepsEveryWordAsItGrows) {
  std::deque<std::string> words;
  WordMap<int> map;
  for (int number = 0; number < 5000; ++number) {
    map[words.emplace_back("word" + std::to_string(number))] = number;
  }
  for (int number = 0; number < 5000; ++number) {
    const int* found = map.find(words[number]);
    ASSERT_NE(found, nullptr);
    EXPECT_EQ(*found, number);
  }
  EXPECT_EQ(map.find("word"), nullptr);
  EXPECT_EQ(map.find("word5000"), nullptr);
}

TEST(WordMap, TellsApartWordsWithOneHash) {
  ASSERT_EQ(hash_of("declinate"), hash_of("macallums"));
  WordMap<int> map;
  map["declinate"] = 1;
  EXPECT_EQ(map.find("macallums"), nullptr);
  map["macallums"] = 2;
  EXPECT_EQ(map["declinate"], 1);
  EXPECT_EQ(map["macallums"], 2);
}

TEST(WordMap, TakesTheEmptyWord) {
  WordMap<int> map;
  EXPECT_EQ(map.find(""), nullptr);
  map[""] = 7;
  EXPECT_EQ(map[""], 7);
}

TEST(FlatMap, KeepsTheFirstMeaningAndTheOrder) {
  FlatMap<std::uint64_t, int> map;
  const std::uint64_t large = std::uint64_t{1} << 40;
  EXPECT_TRUE(map.add(large, 1).second);
  EXPECT_TRUE(map.add(0, 2).second);
  EXPECT_FALSE(map.add(large, 3).second);
  const std::vector<std::pair<std::uint64_t, int>> expected = {{large, 1}, {0, 2}};
  EXPECT_EQ(std::vector(map.begin(), map.end()), expected);
}

TEST(StableMap, AMeaningStaysWhereItIs) {
  StableMap<std::string, int> map;
  const int* first = &map["first"];
  for (int number = 0; number < 5000; ++number) {
    map[std::to_string(number)] = number;
  }
  EXPECT_EQ(map.find("first"), first);
}

}  // namespace
}  // namespace byteyard
