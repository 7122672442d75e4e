// The partition of a dense multiset into R, A and G (Claim 5.9), and the greedy
// use of G (Theorem 5.7).

#ifndef SMALLSACK_LIB_SUBSET_SUM_DENSE_DECOMPOSITION_H_
#define SMALLSACK_LIB_SUBSET_SUM_DENSE_DECOMPOSITION_H_

#include <cstdint>

#include "lib/core/budget.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

struct Decomposition {
  // R. If no number above 1 divides all but `threshold` copies, its sums reach
  // every residue modulo every number up to threshold / 2.
  Multiset remainders;
  // A: the smallest quarter of the copies, R aside.
  Multiset progression;
  // G: all the others.
  Multiset greedy;
};

// Requires: `amounts` is Merged, threshold >= 1.
// Time: O((n + threshold sqrt(s)) log^2 s).
Decomposition Decompose(MultisetView amounts, std::int64_t threshold,
                        Budget& budget);

// Whether, for every m, a number lies above all sums of m copies and below all
// of m + 1. Then no run of sums is as long as the largest size.
// Requires: `amounts` is Merged.  Time: O(n).
bool SumsFallApart(MultisetView amounts);

// Copies that add up to at most `room`: all of them, or else so many that less
// than the largest size is left.  Requires: room >= 0.  Time: O(n).
Multiset FillGreedily(MultisetView amounts, Total room);

}  // namespace smallsack::internal::subset

#endif  // SMALLSACK_LIB_SUBSET_SUM_DENSE_DECOMPOSITION_H_
