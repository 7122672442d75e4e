// Strips the divisors that all but a few copies share (Lemma 5.6).

#ifndef SMALLSACK_LIB_SUBSET_SUM_DENSE_ALMOST_DIVISOR_H_
#define SMALLSACK_LIB_SUBSET_SUM_DENSE_ALMOST_DIVISOR_H_

#include <cstdint>

#include "lib/core/budget.h"
#include "lib/subset_sum/multiset/multiset.h"

namespace smallsack::internal::subset {

// A divisor d such that X' = Quotients(amounts, d) has no almost divisor: no
// number above 1 divides all but `threshold` of its copies. It stops early if
// X' is down to 2 threshold copies. At most threshold log2(d) copies are not
// multiples of d.
//
// Requires: threshold >= 1.  Time: O((n + threshold sqrt(s)) log^2 s).
std::int64_t StripAlmostDivisors(MultisetView amounts, std::int64_t threshold,
                                 Budget& budget);

}  // namespace smallsack::internal::subset

#endif  // SMALLSACK_LIB_SUBSET_SUM_DENSE_ALMOST_DIVISOR_H_
