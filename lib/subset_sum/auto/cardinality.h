// How many copies a solution can have.

#ifndef SMALLSACK_LIB_SUBSET_SUM_AUTO_CARDINALITY_H_
#define SMALLSACK_LIB_SUBSET_SUM_AUTO_CARDINALITY_H_

#include <optional>

#include "lib/subset_sum/multiset/multiset.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

// Fewer copies than `fewest` are too small, whichever they are, and more than
// `most` are too large. If fewest > most, the target lies in a gap.
struct Cardinalities {
  Total fewest = 0;
  Total most = 0;
};

// Requires: `amounts` is Merged, 0 <= target <= its total.  Time: O(n).
Cardinalities CardinalitiesFor(MultisetView amounts, Total target);

// A cardinality near the middle of that range, which also gives the target's
// residue modulo any number that all sizes are congruent for. Unset proves that
// there is no solution.
// Requires: the same, and the sizes have no common divisor.  Time: O(n).
std::optional<Total> CentralCardinality(MultisetView amounts, Total target);

}  // namespace smallsack::internal::subset

#endif  // SMALLSACK_LIB_SUBSET_SUM_AUTO_CARDINALITY_H_
