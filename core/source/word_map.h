#pragma once

#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

namespace byteyard {

// As `starts_with`, for the short words of a source: a call of memcmp costs more than they do.
constexpr bool begins_with(std::string_view text, std::string_view word) {
  if (word.size() > text.size()) {
    return false;
  }
  for (std::size_t index = 0; index < word.size(); ++index) {
    if (text[index] != word[index]) {
      return false;
    }
  }
  return true;
}

// FNV-1a, with its high bits folded into the low ones, which choose the slot.
constexpr std::uint32_t hash_of(std::string_view word) {
  std::uint32_t hash = 0x811C9DC5;
  for (const char letter : word) {
    hash = (hash ^ static_cast<std::uint8_t>(letter)) * 0x01000193;
  }
  return hash ^ hash >> 15;
}

// What each word of a source means. An assembler looks up nearly every word that it reads, and
// std::unordered_map spends a division and several cache misses on each. The words are not copied.
template <typename Meaning>
class WordMap {
 public:
  // Null if the word is new. The pointer lasts until another is added.
  const Meaning* find(std::string_view word) const {
    const std::uint32_t number = slots_[place_of(word, hash_of(word))].number;
    return number == 0 ? nullptr : &entries_[number - 1].second;
  }

  // Adds the word if it is new.
  Meaning& operator[](std::string_view word) {
    if (2 * entries_.size() >= slots_.size()) {
      grow();
    }
    const std::uint32_t hash = hash_of(word);
    Slot& slot = slots_[place_of(word, hash)];
    if (slot.number == 0) {
      entries_.emplace_back(word, Meaning{});
      slot = {hash, static_cast<std::uint32_t>(entries_.size())};
    }
    return entries_[slot.number - 1].second;
  }

 private:
  struct Slot {
    std::uint32_t hash = 0;
    std::uint32_t number = 0;  // Of its entry, from 1. 0 if it is free.
  };

  // The word's slot, or the free one where it belongs.
  std::size_t place_of(std::string_view word, std::uint32_t hash) const {
    const std::size_t mask = slots_.size() - 1;
    for (std::size_t place = hash & mask;; place = (place + 1) & mask) {
      const Slot slot = slots_[place];
      if (slot.number == 0) {
        return place;
      }
      if (slot.hash == hash) {
        const std::string_view held = entries_[slot.number - 1].first;
        if (held.size() == word.size() && begins_with(held, word)) {
          return place;
        }
      }
    }
  }

  void grow() {
    const std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(2 * slots_.size()));
    const std::size_t mask = slots_.size() - 1;
    for (const Slot slot : old) {
      if (slot.number != 0) {
        std::size_t place = slot.hash & mask;
        while (slots_[place].number != 0) {
          place = (place + 1) & mask;
        }
        slots_[place] = slot;
      }
    }
  }

  std::vector<Slot> slots_ = std::vector<Slot>(16);  // Always a power of two.
  std::vector<std::pair<std::string_view, Meaning>> entries_;
};

}  // namespace byteyard
