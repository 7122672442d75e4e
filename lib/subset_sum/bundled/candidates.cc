#include "lib/subset_sum/bundled/candidates.h"

#include <cstdint>
#include <optional>

#include "lib/core/arithmetic.h"
#include "lib/core/assert.h"
#include "lib/core/budget.h"
#include "lib/subset_sum/bundled/bundles.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "lib/subset_sum/multiset/prefix.h"
#include "lib/subset_sum/sums/bitset.h"
#include "lib/subset_sum/sums/small_sums.h"
#include "lib/subset_sum/sums/sumset.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {
namespace {

Multiset PrefixBundles(MultisetView amounts, Total target,
                       std::int64_t bundle_size) {
  const Counts prefix = TakePrefix(amounts, target).counts;
  return Taken(amounts, RobustBundles(amounts, prefix, bundle_size));
}

Bitset Mirrored(const Bitset& set, Budget& budget) {
  Bitset mirrored(set.bound(), budget);
  ForEachMember(set, budget,
                [&](std::int64_t a) { mirrored.Insert(set.bound() - a); });
  return mirrored;
}

}  // namespace

Total CandidateRadius(std::int64_t largest_size, std::int64_t bundle_size) {
  return Product(largest_size, ProximityRadius(largest_size) / bundle_size);
}

Candidates::Candidates(MultisetView amounts, Total target,
                       std::int64_t bundle_size, SmallSums& small_sums)
    : taken_(PrefixBundles(amounts, target, bundle_size)),
      untaken_(Without(Bundle(amounts, bundle_size).bundles, taken_)),
      centre_(TotalSize(taken_)),
      added_(small_sums.UpTo(
          untaken_, CandidateRadius(LargestSize(amounts), bundle_size))),
      removed_(small_sums.UpTo(
          taken_, CandidateRadius(LargestSize(amounts), bundle_size))),
      mirrored_(Mirrored(removed_.sums, small_sums.budget())),
      differences_(
          Sumset(added_.sums, mirrored_, kInt64Max, small_sums.budget())) {}

Multiset Candidates::Recover(std::int64_t offset, SmallSums& small_sums) const {
  const std::optional<std::int64_t> added = SumsetWitness(
      added_.sums, mirrored_, offset + mirrored_.bound(), small_sums.budget());
  Ensure(added.has_value(), "a candidate has a witness");
  Multiset chosen =
      Without(taken_, small_sums.Recover(taken_, *added - offset));
  Append(chosen, small_sums.Recover(untaken_, *added));
  return chosen;
}

}  // namespace smallsack::internal::subset
