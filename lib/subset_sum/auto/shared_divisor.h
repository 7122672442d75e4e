// Divisors that most of the sizes share, found without factorization.

#ifndef SMALLSACK_LIB_SUBSET_SUM_AUTO_SHARED_DIVISOR_H_
#define SMALLSACK_LIB_SUBSET_SUM_AUTO_SHARED_DIVISOR_H_

#include <cstdint>

#include "lib/core/budget.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

// What the residues modulo such divisors tell.
struct DivisorFindings {
  // No subset sum is congruent to the target.
  bool refuted = false;
  // Otherwise a divisor of at least half of the total size, or 1, and
  // non-multiples whose sum is at most the target and congruent to it.
  std::int64_t divisor = 1;
  Multiset non_multiples;
};

// Tries the greatest common divisors of the most numerous amounts and of small
// samples, within about `effort` work each.
// Requires: `amounts` is not empty, target >= 0.
DivisorFindings ExamineSharedDivisors(MultisetView amounts, Total target,
                                      Total effort, Budget& budget);

}  // namespace smallsack::internal::subset

#endif  // SMALLSACK_LIB_SUBSET_SUM_AUTO_SHARED_DIVISOR_H_
