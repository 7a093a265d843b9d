#include "tests/bench/native/heap.h"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <limits>
#include <new>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace {

// Each block starts with its size, in a header that keeps the rest aligned.
constexpr std::size_t header_size = alignof(std::max_align_t);

struct Usage {
  std::size_t held = 0;
  std::size_t peak = 0;
};

Usage& usage() {
  static Usage instance;
  return instance;
}

}  // namespace

// The library's other forms of `new` and `delete` call these.
void* operator new(std::size_t size) {
  auto* block = static_cast<std::byte*>(std::malloc(header_size + size));
  if (block == nullptr) {
    throw std::bad_alloc();
  }
  std::memcpy(block, &size, sizeof size);
  usage().held += size;
  usage().peak = std::max(usage().peak, usage().held);
  return block + header_size;
}

[[gnu::noinline]] void operator delete(void* memory) noexcept {
  if (memory == nullptr) {
    return;
  }
  std::byte* block = static_cast<std::byte*>(memory) - header_size;
  std::size_t size = 0;
  std::memcpy(&size, block, sizeof size);
  usage().held -= size;
  std::free(block);
}

void operator delete(void* memory, std::size_t /*size*/) noexcept {
  operator delete(memory);
}

namespace byteyard::bench {

std::size_t peak_heap_of(const std::function<void()>& work) {
  const std::size_t before = usage().held;
  usage().peak = before;
  work();
  return usage().peak - before;
}

void keep_freed_memory() {
#ifdef __GLIBC__
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, std::numeric_limits<int>::max());
#endif
}

}  // namespace byteyard::bench
