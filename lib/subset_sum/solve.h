// Subset Sum for the rest of the library. FindCheapWitness comes with it.

#ifndef SMALLSACK_LIB_SUBSET_SUM_SOLVE_H_
#define SMALLSACK_LIB_SUBSET_SUM_SOLVE_H_

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "lib/core/budget.h"
#include "lib/subset_sum/auto/cheap_witness.h"
#include "smallsack/subset_sum.h"
#include "smallsack/types.h"

namespace smallsack::internal {

// The copies of each amount that add up to `target`. Complete and
// deterministic: unset proves that there are none. Throws LimitReached.
//
// Requires: sizes > 0, counts finite and not negative, a total of at most
// kTotalMax.  Time: at most that of Algorithm 1 with bitset tables.
std::optional<std::vector<std::int64_t>> FindSubsetSum(
    std::span<const Amount> amounts, Total target, Budget& budget);

// SolveSubsetSum within `budget`, which replaces options.limits.
SubsetSumResult SolveSubsetSumWithin(std::span<const Amount> amounts,
                                     std::int64_t target,
                                     const SubsetSumOptions& options,
                                     Budget& budget);

}  // namespace smallsack::internal

#endif  // SMALLSACK_LIB_SUBSET_SUM_SOLVE_H_
