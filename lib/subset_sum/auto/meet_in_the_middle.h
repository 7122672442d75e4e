// Subset Sum for a few pieces of any size.

#ifndef SMALLSACK_LIB_SUBSET_SUM_AUTO_MEET_IN_THE_MIDDLE_H_
#define SMALLSACK_LIB_SUBSET_SUM_AUTO_MEET_IN_THE_MIDDLE_H_

#include <optional>

#include "lib/core/budget.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

// Splits the binary pieces into four lists of sums, and matches pairs from the
// first two with pairs from the other two, one residue class at a time. Exact.
//
// Requires: target >= 0, and MeetInTheMiddleWork is set.
// Time: O(2^(m/2)) for m pieces; the memory is about 2^(m/4).
Answer MeetInTheMiddle(MultisetView amounts, Total target, Budget& budget);

// Its work, or unset if there are more than 72 pieces or too little memory.
std::optional<Total> MeetInTheMiddleWork(MultisetView amounts,
                                         const Budget& budget);

}  // namespace smallsack::internal::subset

#endif  // SMALLSACK_LIB_SUBSET_SUM_AUTO_MEET_IN_THE_MIDDLE_H_
