#include "core/cli/heap.h"

#include <cstdint>
#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace byteyard::cli {

void prepare_heap() {
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
  constexpr int mebibyte = 1 << 20;
  mallopt(M_MMAP_THRESHOLD, 32 * mebibyte);
  // Under a cap on its address space, a process can spare less for a start.
  rlimit limit{};
  getrlimit(RLIMIT_AS, &limit);
  mallopt(M_TOP_PAD, (limit.rlim_cur == RLIM_INFINITY ? 256 : 32) * mebibyte);
  mallopt(M_TRIM_THRESHOLD, 512 * mebibyte);
  char* start = static_cast<char*>(sbrk(0));
  start += -reinterpret_cast<std::uintptr_t>(start) % sysconf(_SC_PAGESIZE);
  // The first request that does not fit makes the heap grow by the whole pad.
  void* volatile first = std::malloc(mebibyte);
  std::free(first);
  mallopt(M_TOP_PAD, 16 * mebibyte);
  if (const char* end = static_cast<char*>(sbrk(0)); end > start) {
    madvise(start, end - start, MADV_HUGEPAGE);
  }
#endif
}

}  // namespace byteyard::cli
