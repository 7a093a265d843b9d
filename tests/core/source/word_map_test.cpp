#include "core/source/word_map.h"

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

}  // namespace
}  // namespace byteyard
