// Targets near the edge of a gap, where sizes lie in a narrow band.

#ifndef SMALLSACK_LIB_SUBSET_SUM_AUTO_BAND_H_
#define SMALLSACK_LIB_SUBSET_SUM_AUTO_BAND_H_

#include <optional>

#include "lib/core/budget.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

// Starts from the m smallest copies that fit. Another choice of m copies adds
// to their sum the distance of each exchanged copy from the break size: a
// Subset Sum of small numbers. It gives a no if m is the only possible
// cardinality, and often a witness. The same is tried for the complement.
//
// Unset if that settles nothing within about `effort` work, or if more than two
// cardinalities are possible.
// Requires: `amounts` is Merged, 0 < target <= its total.
std::optional<Answer> DecideAtBandEdge(MultisetView amounts, Total target,
                                       Total effort, Budget& budget);

}  // namespace smallsack::internal::subset

#endif  // SMALLSACK_LIB_SUBSET_SUM_AUTO_BAND_H_
