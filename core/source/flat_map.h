#pragma once

#include <algorithm>
#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <type_traits>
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

// The high half of a product with the golden ratio depends on all of a number's bits.
constexpr std::uint32_t hash_of(std::uint64_t number) {
  return static_cast<std::uint32_t>((number ^ number >> 29) * 0x9E3779B97F4A7C15 >> 32);
}

// A map from text or numbers, whose entries stay in the order in which they were added. An
// assembler looks up nearly every word that it reads, and the standard maps spend several cache
// misses on each, and more on being freed. A pointer to a meaning lasts until another is added.
template <typename Key, typename Meaning, typename Entries = std::vector<std::pair<Key, Meaning>>>
class FlatMap {
 public:
  using Lookup = std::conditional_t<std::is_integral_v<Key>, std::uint64_t, std::string_view>;

  // Null if the key is new.
  const Meaning* find(Lookup key) const {
    const std::uint32_t number = slots_.empty() ? 0 : slots_[place_of(key, hash_of(key))].number;
    return number == 0 ? nullptr : &entries_[number - 1].second;
  }
  bool contains(Lookup key) const { return find(key) != nullptr; }

  // The key's meaning, which is the one given only if the key is new, and whether it is.
  std::pair<Meaning&, bool> add(Lookup key, Meaning meaning = {}) {
    if (2 * entries_.size() >= slots_.size()) {
      grow();
    }
    const std::uint32_t hash = hash_of(key);
    Slot& slot = slots_[place_of(key, hash)];
    const bool is_new = slot.number == 0;
    if (is_new) {
      entries_.emplace_back(key, std::move(meaning));
      slot = {hash, static_cast<std::uint32_t>(entries_.size())};
    }
    return {entries_[slot.number - 1].second, is_new};
  }
  Meaning& operator[](Lookup key) { return add(key).first; }

  auto begin() const { return entries_.begin(); }
  auto end() const { return entries_.end(); }

 private:
  struct Slot {
    std::uint32_t hash = 0;
    std::uint32_t number = 0;  // Of its entry, from 1. 0 if it is free.
  };

  static bool is_same(std::uint64_t held, std::uint64_t key) { return held == key; }
  static bool is_same(std::string_view held, std::string_view key) {
    return held.size() == key.size() && begins_with(held, key);
  }

  // The key's slot, or the free one where it belongs.
  std::size_t place_of(Lookup key, std::uint32_t hash) const {
    const std::size_t mask = slots_.size() - 1;
    for (std::size_t place = hash & mask;; place = (place + 1) & mask) {
      const Slot slot = slots_[place];
      if (slot.number == 0 ||
          (slot.hash == hash && is_same(entries_[slot.number - 1].first, key))) {
        return place;
      }
    }
  }

  void grow() {
    const std::size_t count = std::max<std::size_t>(4, 2 * slots_.size());
    const std::size_t mask = count - 1;
    for (const Slot slot : std::exchange(slots_, std::vector<Slot>(count))) {
      if (slot.number != 0) {
        std::size_t place = slot.hash & mask;
        while (slots_[place].number != 0) {
          place = (place + 1) & mask;
        }
        slots_[place] = slot;
      }
    }
  }

  std::vector<Slot> slots_;  // None, or a power of two.
  Entries entries_;
};

// The words are not copied.
template <typename Meaning>
using WordMap = FlatMap<std::string_view, Meaning>;

// A meaning never moves.
template <typename Key, typename Meaning>
using StableMap = FlatMap<Key, Meaning, std::deque<std::pair<Key, Meaning>>>;

}  // namespace byteyard
