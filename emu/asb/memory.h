#pragma once

#include <array>
#include <cstring>
#include <functional>
#include <map>
#include <vector>

#include "emu/asb/bytecode.h"
#include "emu/asb/value.h"

namespace byteyard::emu::asb {

// Words of any length at addresses of any length. Only the pages that were written take room.
class Memory {
 public:
  static constexpr std::size_t most_bytes = std::size_t{256} << 20;

  Memory() : Memory(MemoryShape{}) {}
  explicit Memory(MemoryShape shape);

  // For an address that fits a machine word. Of a longer memory word, this is the low end.
  Word load(Word address) const {
    return word_at(page_of(address) + place_in_page(address)) & mask_;
  }

  // For an address and a memory word that each fit a machine word.
  void store(Word address, Word value) {
    std::size_t page = page_of(address);
    if (page == blank_page) {
      page = add_page({{}, address >> page_bits_});
    }
    const std::size_t offset = page + place_in_page(address);
    const Word merged = (word_at(offset) & ~mask_) | value;
    std::memcpy(&bytes_[offset], &merged, sizeof merged);
  }

  void load(const Value& address, Value& value) const;
  void store(const Value& address, const Value& value);

  std::size_t size_in_bytes() const { return bytes_.size(); }

  // The words that are not 0, by rising address, for as long as the visitor returns true.
  void visit(const std::function<bool(const Value& address, const Value& value)>& visitor) const;

 private:
  struct PageKey {
    std::vector<Word> high;  // The address beyond 64 bits: highest word first, no leading zeros.
    Word number = 0;

    bool operator<(const PageKey& other) const;
  };
  struct RecentPage {
    Word number = ~Word{0};
    std::size_t offset = 0;
  };

  // Stands for every page that was never written.
  static constexpr std::size_t blank_page = 0;
  static constexpr std::size_t recent_count = 256;

  std::size_t page_of(Word address) const {
    const Word number = address >> page_bits_;
    RecentPage& recent = recent_[number % recent_count];
    if (recent.number != number) {
      recent = {number, find_page({{}, number})};
    }
    return recent.offset;
  }
  std::size_t place_in_page(Word address) const {
    return static_cast<std::size_t>(address & mask_of(page_bits_)) * stride_;
  }
  Word word_at(std::size_t offset) const {
    Word word = 0;
    std::memcpy(&word, &bytes_[offset], sizeof word);
    return word;
  }

  PageKey key_of(const Value& address) const;
  std::size_t find_page(const PageKey& key) const;
  std::size_t add_page(const PageKey& key);
  void copy_out(std::size_t offset, Value& value) const;

  MemoryShape shape_;
  std::size_t stride_;  // The bytes of a memory word.
  int page_bits_;
  Word mask_;
  std::vector<std::uint8_t> bytes_;  // Ends in a spare word, so that any place can be read as one.
  std::map<PageKey, std::size_t> pages_;
  mutable std::array<RecentPage, recent_count> recent_;
};

}  // namespace byteyard::emu::asb
