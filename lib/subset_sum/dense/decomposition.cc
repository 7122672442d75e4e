#include "lib/subset_sum/dense/decomposition.h"

#include <cstdint>
#include <iterator>

#include "lib/core/budget.h"
#include "lib/subset_sum/dense/primes.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "lib/subset_sum/multiset/prefix.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

Decomposition Decompose(MultisetView amounts, std::int64_t threshold,
                        Budget& budget) {
  Multiset remainders = FirstCopies(amounts, threshold);
  for (const std::int64_t prime : MajorityPrimes(remainders, budget)) {
    const Multiset others = NonMultiples(Without(amounts, remainders), prime);
    Append(remainders, FirstCopies(others, threshold));
    budget.Spend(40 * std::ssize(amounts));
  }
  const Multiset rest = Without(amounts, remainders);
  const Multiset progression = FirstCopies(rest, TotalCopies(amounts) / 4);
  budget.Spend(60 * std::ssize(amounts));
  return {.remainders = Merged(remainders),
          .progression = progression,
          .greedy = Without(rest, progression)};
}

// The gap is convex in m, and narrowest at half of the copies.
bool SumsFallApart(MultisetView amounts) {
  const Total copies = TotalCopies(amounts);
  const Total half = copies / 2;
  const Total most_of_half =
      TotalSize(amounts) - TotalSize(FirstCopies(amounts, copies - half));
  return TotalSize(FirstCopies(amounts, half + 1)) > most_of_half + 1;
}

Multiset FillGreedily(MultisetView amounts, Total room) {
  return Taken(amounts, TakePrefix(amounts, room).counts);
}

}  // namespace smallsack::internal::subset
