#include "lib/subset_sum/auto/cardinality.h"

#include <numeric>

#include "lib/subset_sum/multiset/multiset.h"
#include "lib/subset_sum/multiset/prefix.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {
namespace {

Total MostCopies(MultisetView amounts, Total target) {
  const Counts smallest = TakePrefix(amounts, target).counts;
  return std::accumulate(smallest.begin(), smallest.end(), Total{0});
}

}  // namespace

// A solution has the fewest copies when what it leaves out has the most.
Cardinalities CardinalitiesFor(MultisetView amounts, Total target) {
  return {.fewest = TotalCopies(amounts) -
                    MostCopies(amounts, TotalSize(amounts) - target),
          .most = MostCopies(amounts, target)};
}

}  // namespace smallsack::internal::subset
