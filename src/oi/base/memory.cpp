#include "oi/base/memory.hpp"

#include <malloc.h>
#include <sys/mman.h>

#include <cstdint>
#include <cstdlib>
#include <new>

namespace oi {
namespace {

constexpr std::size_t kHugePage = std::size_t{1} << 21;
constexpr std::align_val_t kVectorAlignment{64};

// Asks for huge pages on those that lie wholly inside the block. Mere advice: it may fail.
void advise_huge_pages(void* block, std::size_t bytes) {
  if (std::align(kHugePage, kHugePage, block, bytes) != nullptr) {
    madvise(block, bytes - bytes % kHugePage, MADV_HUGEPAGE);
  }
}

}  // namespace

void* detail::allocate_aligned(std::size_t bytes) {
  void* block = operator new(bytes, kVectorAlignment);
  advise_huge_pages(block, bytes);
  return block;
}

void detail::FreeAligned::operator()(void* memory) const {
  operator delete(memory, kVectorAlignment);
}

// Grow the heap by one untouched block, advise that, and hand it back to an allocator that has been
// told never to shrink: later allocations are carved from it.
void keep_heap_in_huge_pages() {
#if defined(__GLIBC__) && !defined(OI_SANITIZE)
  constexpr std::size_t kAdvised = std::size_t{2} << 30;
  constexpr std::size_t kSmallInput = std::size_t{1} << 19;  // not worth clearing a huge page for
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, -1);
  if (auto* block = static_cast<char*>(std::malloc(kAdvised))) {
    advise_huge_pages(block + kSmallInput, kAdvised - kSmallInput - kHugePage);
    std::free(block);
  }
#endif
}

}  // namespace oi
