// The least sum in each residue class, as if no count were limited: the
// round-robin algorithm of S. Böcker and Zs. Lipták.

#ifndef SMALLSACK_LIB_SUBSET_SUM_AUTO_LEAST_SUMS_H_
#define SMALLSACK_LIB_SUBSET_SUM_AUTO_LEAST_SUMS_H_

#include <optional>

#include "lib/core/budget.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

// No, if the least sum congruent to `target` modulo the smallest size is above
// it. Yes, if that sum, filled up with the smallest size, respects the counts.
// Otherwise, or if it would take more than `effort` work, unset.
//
// Requires: `amounts` is Merged, Usable for `target` and not empty.
// Time: O(n times the smallest size).
std::optional<Answer> DecideByLeastSums(MultisetView amounts, Total target,
                                        Total effort, Budget& budget);

}  // namespace smallsack::internal::subset

#endif  // SMALLSACK_LIB_SUBSET_SUM_AUTO_LEAST_SUMS_H_
