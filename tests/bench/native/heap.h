#pragma once

#include <cstddef>
#include <functional>

namespace byteyard::bench {

// The most bytes that `work` holds from `new` at any one time.
std::size_t peak_heap_of(const std::function<void()>& work);

// Keeps freed memory in the process, as WebAssembly does. Otherwise a large build would pay the
// system for fresh pages each time, and a small one never.
void keep_freed_memory();

}  // namespace byteyard::bench
