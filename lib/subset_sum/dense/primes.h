// The primes that divide much of a multiset, by a sieve and factorization.

#ifndef SMALLSACK_LIB_SUBSET_SUM_DENSE_PRIMES_H_
#define SMALLSACK_LIB_SUBSET_SUM_DENSE_PRIMES_H_

#include <cstdint>
#include <vector>

#include "lib/core/budget.h"
#include "lib/subset_sum/multiset/multiset.h"

namespace smallsack::internal::subset {

// The primes up to `limit`, by the sieve of Eratosthenes.
// Time: O(limit log log limit).
std::vector<std::int64_t> PrimesUpTo(std::int64_t limit, Budget& budget);

// The primes that divide at least half of the copies of `sample`, in increasing
// order. A size has at most log2(s) prime factors, so there are at most twice
// as many of these.  Time: O(n sqrt(s)).
std::vector<std::int64_t> MajorityPrimes(MultisetView sample, Budget& budget);

}  // namespace smallsack::internal::subset

#endif  // SMALLSACK_LIB_SUBSET_SUM_DENSE_PRIMES_H_
