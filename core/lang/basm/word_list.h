#pragma once

#include <algorithm>
#include <initializer_list>
#include <span>
#include <string_view>
#include <vector>

#include "core/source/flat_map.h"

// Tables give a keyword's spellings as one string, with blanks between.
namespace byteyard::basm {

inline std::string_view first_word(std::string_view words) {
  return words.substr(0, words.find(' '));
}

inline std::vector<std::string_view> split_words(std::string_view words) {
  std::vector<std::string_view> result;
  while (!words.empty()) {
    result.push_back(first_word(words));
    words.remove_prefix(std::min(result.back().size() + 1, words.size()));
  }
  return result;
}

inline bool has_word(std::string_view words, std::string_view word) {
  while (!words.empty()) {
    const std::string_view first = first_word(words);
    if (first == word) {
      return true;
    }
    words.remove_prefix(std::min(first.size() + 1, words.size()));
  }
  return false;
}

// Finds a table's rows by any of their `names`.
template <typename Row>
class KeywordIndex {
 public:
  KeywordIndex(std::initializer_list<std::span<const Row>> tables) {
    for (const std::span<const Row> table : tables) {
      for (const Row& row : table) {
        for (const std::string_view name : split_words(row.names)) {
          rows_[name] = &row;
          names_.push_back(name);
        }
      }
    }
  }

  const Row* find(std::string_view name) const {
    const Row* const* found = rows_.find(name);
    return found == nullptr ? nullptr : *found;
  }
  const std::vector<std::string_view>& names() const { return names_; }

 private:
  WordMap<const Row*> rows_;
  std::vector<std::string_view> names_;
};

}  // namespace byteyard::basm
