#include "lib/subset_sum/dense/almost_divisor.h"

#include <cstdint>
#include <iterator>
#include <optional>

#include "lib/core/budget.h"
#include "lib/subset_sum/dense/primes.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {
namespace {

// A prime factor of an almost divisor is one too, and it divides most of any
// 2 threshold + 1 copies. So only those need to be factorized.
std::optional<std::int64_t> FindAlmostDivisor(MultisetView amounts,
                                              std::int64_t threshold,
                                              Budget& budget) {
  const Total sample_size = (2 * Total{threshold}) + 1;
  if (TotalCopies(amounts) < sample_size) return std::nullopt;
  for (const std::int64_t prime :
       MajorityPrimes(FirstCopies(amounts, sample_size), budget)) {
    budget.Spend(10 * std::ssize(amounts));
    if (TotalCopies(NonMultiples(amounts, prime)) <= threshold) return prime;
  }
  return std::nullopt;
}

}  // namespace

std::int64_t StripAlmostDivisors(MultisetView amounts, std::int64_t threshold,
                                 Budget& budget) {
  std::int64_t divisor = 1;
  Multiset rest(amounts.begin(), amounts.end());
  while (const auto prime = FindAlmostDivisor(rest, threshold, budget)) {
    divisor *= *prime;
    rest = Quotients(rest, *prime);
  }
  return divisor;
}

}  // namespace smallsack::internal::subset
