// Subset Sum for a handful of sizes with large counts.

#ifndef SMALLSACK_LIB_SUBSET_SUM_AUTO_FEW_SIZES_H_
#define SMALLSACK_LIB_SUBSET_SUM_AUTO_FEW_SIZES_H_

#include <optional>

#include "lib/core/budget.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

// Enumerates the counts of all amounts but the two most numerous, and solves
// for those by the extended Euclidean algorithm. Exact, but unset if it takes
// more than `effort` work or there are more than eight amounts.
//
// Requires: target >= 0, no count of zero.
// Time: O(the product of all counts but the two largest).
std::optional<Answer> EnumerateFewSizes(MultisetView amounts, Total target,
                                        Total effort, Budget& budget);

// Its work to the end, at most; unset if that is out of reach.
std::optional<Total> FewSizesWork(MultisetView amounts);

}  // namespace smallsack::internal::subset

#endif  // SMALLSACK_LIB_SUBSET_SUM_AUTO_FEW_SIZES_H_
