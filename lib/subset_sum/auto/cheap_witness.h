// A witness near the maximal prefix, in microseconds.

#ifndef SMALLSACK_LIB_SUBSET_SUM_AUTO_CHEAP_WITNESS_H_
#define SMALLSACK_LIB_SUBSET_SUM_AUTO_CHEAP_WITNESS_H_

#include <optional>

#include "lib/core/budget.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

// Takes the maximal prefix and closes its gap with a few dozen moves, by
// meeting in the middle. Deterministic and incomplete: unset proves nothing.
//
// Time: O(n), with at most a few thousand steps of search.
std::optional<Counts> WitnessNearPrefix(MultisetView amounts, Total target,
                                        Budget& budget);

}  // namespace smallsack::internal::subset

#endif  // SMALLSACK_LIB_SUBSET_SUM_AUTO_CHEAP_WITNESS_H_
