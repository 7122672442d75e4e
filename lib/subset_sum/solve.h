// Subset Sum for the rest of the library.
//
// The first two functions require positive sizes, finite counts and a total of
// at most kTotalMax. They return the copies of each amount that add up to the
// target, and may throw LimitReached.

#ifndef SMALLSACK_LIB_SUBSET_SUM_SOLVE_H_
#define SMALLSACK_LIB_SUBSET_SUM_SOLVE_H_

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "lib/core/budget.h"
#include "smallsack/subset_sum.h"
#include "smallsack/types.h"

namespace smallsack::internal {

// Deterministic and incomplete: unset proves nothing.
// Time: one greedy pass, and a few microseconds where sums are dense.
std::optional<std::vector<std::int64_t>> FindCheapWitness(
    std::span<const Amount> amounts, Total target, Budget& budget);

// Deterministic and complete: unset proves that there are none.
// Time: at most that of Algorithm 1 with bitset tables.
std::optional<std::vector<std::int64_t>> FindSubsetSum(
    std::span<const Amount> amounts, Total target, Budget& budget);

// SolveSubsetSum within `budget`, which replaces options.limits.
SubsetSumResult SolveSubsetSumWithin(std::span<const Amount> amounts,
                                     std::int64_t target,
                                     const SubsetSumOptions& options,
                                     Budget& budget);

}  // namespace smallsack::internal

#endif  // SMALLSACK_LIB_SUBSET_SUM_SOLVE_H_
