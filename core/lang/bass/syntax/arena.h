#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <span>
#include <string_view>
#include <type_traits>
#include <vector>

namespace byteyard::bass {

// Storage that never moves and is freed all at once. Emscripten 3.1.6 has no <memory_resource>.
class Arena {
 public:
  template <typename Item>
  std::span<Item> make_array(std::size_t count) {
    static_assert(std::is_trivially_destructible_v<Item> && alignof(Item) <= alignment);
    // NOLINTNEXTLINE(bugprone-sizeof-expression): an item may well be a pointer.
    auto* items = static_cast<Item*>(take(count * sizeof(Item)));
    std::uninitialized_value_construct_n(items, count);
    return {items, count};
  }

  template <typename Item>
  Item& make() {
    return make_array<Item>(1).front();
  }

  std::string_view keep(std::string_view text) {
    auto* letters = static_cast<char*>(take(text.size()));
    std::copy(text.begin(), text.end(), letters);
    return {letters, text.size()};
  }

  std::size_t size() const { return size_; }

 private:
  static constexpr std::size_t alignment = 8;
  static constexpr std::size_t block_size = std::size_t{64} << 10;

  void* take(std::size_t size) {
    size = (size + alignment - 1) & ~(alignment - 1);
    if (size > free_.size()) {
      const std::size_t length = std::max(size, block_size);
      // Not cleared, since each item is made afresh.
      free_ = {blocks_.emplace_back(new std::byte[length]).get(), length};
    }
    void* taken = free_.data();
    free_ = free_.subspan(size);
    size_ += size;
    return taken;
  }

  std::vector<std::unique_ptr<std::byte[]>> blocks_;
  std::span<std::byte> free_;
  std::size_t size_ = 0;
};

}  // namespace byteyard::bass
