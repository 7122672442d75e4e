#include "lib/core/pages.h"

#include <sys/mman.h>

#include <cstddef>
#include <memory>

namespace smallsack::internal {
namespace {

constexpr std::size_t kPageBytes = 1 << 12;
constexpr std::size_t kLeastFilledBytes = 1 << 15;
constexpr std::size_t kLeastHugeBytes = 1 << 22;

// Advises on the whole pages within the memory.
[[maybe_unused]] void Advise(void* memory, std::size_t bytes, int advice) {
  std::align(kPageBytes, 1, memory, bytes);
  madvise(memory, bytes - (bytes % kPageBytes), advice);
}

}  // namespace

void WillFill(void* memory, std::size_t bytes) {
  WillUse(memory, bytes);
#ifdef MADV_POPULATE_WRITE
  if (bytes >= kLeastFilledBytes) Advise(memory, bytes, MADV_POPULATE_WRITE);
#endif
}

void WillUse([[maybe_unused]] void* memory,
             [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  if (bytes >= kLeastHugeBytes) Advise(memory, bytes, MADV_HUGEPAGE);
#endif
}

}  // namespace smallsack::internal
