// The baseline: Bellman's table with Lawler's binary splitting, on the
// library's own vector kernel. It finds no witness.

#ifndef SMALLSACK_BENCH_SUBSET_SUM_BELLMAN_H_
#define SMALLSACK_BENCH_SUBSET_SUM_BELLMAN_H_

#include <cstdint>
#include <span>
#include <vector>

#include "smallsack/types.h"

namespace smallsack::bench {

// The subset sums up to `bound` at least, a bit for each.
std::vector<std::uint64_t> BellmanTable(std::span<const Amount> amounts,
                                        std::int64_t bound);

inline bool Holds(const std::vector<std::uint64_t>& table, std::int64_t sum) {
  return ((table[sum / 64] >> (sum % 64)) & 1) != 0;
}

}  // namespace smallsack::bench

#endif  // SMALLSACK_BENCH_SUBSET_SUM_BELLMAN_H_
