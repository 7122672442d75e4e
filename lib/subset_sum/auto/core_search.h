// Witnesses from a core: most copies are fixed, and an exact method chooses
// among the rest.

#ifndef SMALLSACK_LIB_SUBSET_SUM_AUTO_CORE_SEARCH_H_
#define SMALLSACK_LIB_SUBSET_SUM_AUTO_CORE_SEARCH_H_

#include <optional>

#include "lib/core/budget.h"
#include "lib/subset_sum/auto/moves.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

// Closes the gap of the partial solution `taken` with as many moves as `effort`
// allows. Unset proves nothing.
// Requires: TotalSize(taken) <= target.
std::optional<Multiset> SearchCore(MultisetView taken, MultisetView untaken,
                                   Total target, PoolOrder order, Total effort,
                                   Budget& budget);

// Searches a core around `copies` consecutive copies, in the order of size,
// that nearly make the target. That is a good start also where all sizes are
// nearly equal. Requires: `amounts` is Merged, and `copies` is within
// CardinalitiesFor(target).
std::optional<Multiset> SearchAroundWindow(MultisetView amounts, Total target,
                                           Total copies, Total effort,
                                           Budget& budget);

}  // namespace smallsack::internal::subset

#endif  // SMALLSACK_LIB_SUBSET_SUM_AUTO_CORE_SEARCH_H_
