// Small sums by Bellman's table, a word at a time.

#ifndef SMALLSACK_LIB_SUBSET_SUM_SUMS_BITSET_ENGINE_H_
#define SMALLSACK_LIB_SUBSET_SUM_SUMS_BITSET_ENGINE_H_

#include <cstdint>

#include "lib/core/budget.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "lib/subset_sum/sums/bitset.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

// The subset sums up to `bound`, exactly.
// Requires: no amount's copies add up to more than `bound`.
// Time: O(n log u * bound / 64).
Bitset SumsByShiftOr(MultisetView amounts, std::int64_t bound, Budget& budget);

// Its work, at most.
Total ShiftOrSumsWork(MultisetView amounts, std::int64_t bound);

}  // namespace smallsack::internal::subset

#endif  // SMALLSACK_LIB_SUBSET_SUM_SUMS_BITSET_ENGINE_H_
