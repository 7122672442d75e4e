// Subset Sum instances whose answers are known by construction.

#ifndef SMALLSACK_BENCH_SUBSET_SUM_FAMILIES_H_
#define SMALLSACK_BENCH_SUBSET_SUM_FAMILIES_H_

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "smallsack/types.h"

namespace smallsack::bench {

struct SumInstance {
  std::vector<Amount> amounts;
  std::int64_t target = 0;
  bool feasible = false;
};

struct Scale {
  std::int64_t largest_size = 0;
  std::int64_t amounts = 0;
  std::int64_t count = 1;
};

struct SumFamily {
  const char* name;
  // Requires: a largest size of at least 200, a total below 2^63, and counts
  // of at least 10.
  SumInstance (*make)(const Scale& scale, bool feasible);
  // Where the target is 10^8 or a little more, so that Bellman's table
  // finishes; unset if the family has no such targets.
  std::optional<Scale> for_bellman;
};

std::span<const SumFamily> SumFamilies();

// Random sizes and a target near half their total, with no shared divisor.
// Requires: at most 68 copies.
SumInstance FewLargeAmounts(const Scale& scale, bool feasible);

}  // namespace smallsack::bench

#endif  // SMALLSACK_BENCH_SUBSET_SUM_FAMILIES_H_
