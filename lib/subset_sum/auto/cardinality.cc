#include "lib/subset_sum/auto/cardinality.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <optional>

#include "lib/core/arithmetic.h"
#include "lib/subset_sum/auto/congruence.h"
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

std::optional<Total> CentralCardinality(MultisetView amounts, Total target) {
  const std::int64_t first = amounts.front().size;
  std::int64_t period = 0;
  for (std::size_t i = 1; i < amounts.size() && period != 1; ++i) {
    period = std::gcd(period, amounts[i].size - first);
  }
  period = std::max<std::int64_t>(period, 1);
  // Modulo the period, m copies add up to m * first.
  const Total residue = target % period * InverseModulo(first, period);
  auto [fewest, most] = CardinalitiesFor(amounts, target);
  fewest += FloorMod<Total>(residue - fewest, period);
  if (fewest > most) return std::nullopt;
  return fewest + ((most - fewest) / period / 2 * period);
}

}  // namespace smallsack::internal::subset
