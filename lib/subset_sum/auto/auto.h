// The default Subset Sum algorithm: short cuts first, then the cheapest
// complete method.

#ifndef SMALLSACK_LIB_SUBSET_SUM_AUTO_AUTO_H_
#define SMALLSACK_LIB_SUBSET_SUM_AUTO_AUTO_H_

#include <optional>

#include "lib/core/budget.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "lib/subset_sum/sums/small_sums.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

// Tries each short cut with about `effort` work. Every answer is certain.
// Requires: target >= 0.
std::optional<Answer> TryShortCuts(MultisetView amounts, Total target,
                                   Total effort, Budget& budget);

// Decides whether `target` is a subset sum. It gives the short cuts eight times
// more effort in each round, while that is a small part of the estimate for the
// cheapest complete method, and then runs that method.
//
// Requires: target >= 0.  Time: O(n + s^(5/3)) up to logarithmic factors.
Answer SolveAuto(MultisetView amounts, Total target,
                 const SumsSettings& settings, Budget& budget);

}  // namespace smallsack::internal::subset

#endif  // SMALLSACK_LIB_SUBSET_SUM_AUTO_AUTO_H_
