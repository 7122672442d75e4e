#include "lib/subset_sum/bundled/bundled.h"

#include <cstdint>
#include <iterator>
#include <optional>
#include <string_view>
#include <utility>

#include "lib/core/budget.h"
#include "lib/subset_sum/bundled/bundles.h"
#include "lib/subset_sum/bundled/candidates.h"
#include "lib/subset_sum/dense/oracle.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "lib/subset_sum/multiset/prefix.h"
#include "lib/subset_sum/sums/small_sums.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {
namespace {

constexpr std::string_view kMethod = "bundled";

// A solution is lost only if one of three tables misses its part of it.
SumsSettings ForEachOfThreeTables(SumsSettings settings) {
  settings.error_exponent += 2;
  return settings;
}

// The offset of a candidate that `completes`. The nearest to the centre are
// tried first, as their witnesses are the cheapest to recover.
template <typename Predicate>
std::optional<std::int64_t> FindCandidate(const Candidates& candidates,
                                          Predicate completes, Budget& budget) {
  constexpr std::int64_t kBatch = 256;
  for (std::int64_t distance = 0; distance <= candidates.radius(); ++distance) {
    if (distance % kBatch == 0) budget.Spend(10 * kBatch);
    for (const std::int64_t offset : {distance, -distance}) {
      if (candidates.Contains(offset) && completes(offset)) return offset;
    }
  }
  return std::nullopt;
}

}  // namespace

Answer SolveBundled(MultisetView amounts, Total target,
                    const SumsSettings& settings, Budget& budget,
                    std::optional<std::int64_t> bundle_size) {
  budget.Spend(100 * std::ssize(amounts));
  const NearPrefix near = ReduceByProximity(Merged(amounts), target);
  const std::int64_t k =
      bundle_size.value_or(BundleSize(LargestSize(near.amounts)));
  SmallSums small_sums(ForEachOfThreeTables(settings), budget);
  const SumsOracle oracle(Bundle(near.amounts, k).loose, small_sums);
  const Candidates candidates(near.amounts, near.target, k, small_sums);
  if (candidates.radius() > 0) budget.Mark("bundled/bundles");

  const auto loose_share = [&](std::int64_t offset) {
    return near.target - (k * (candidates.centre() + offset));
  };
  const std::optional<std::int64_t> found = FindCandidate(
      candidates,
      [&](std::int64_t offset) { return oracle.Contains(loose_share(offset)); },
      budget);
  if (!found) {
    return {.method = kMethod,
            .error_bound = candidates.error_bound() + oracle.error_bound()};
  }
  if (*found != 0) budget.Mark("bundled/off-centre");

  Multiset chosen = candidates.Recover(*found, small_sums);
  for (Amount& bundles : chosen) bundles.count *= k;
  Append(chosen, oracle.Recover(loose_share(*found), small_sums));
  Append(chosen, near.fixed);
  return {.chosen = std::move(chosen), .method = kMethod};
}

}  // namespace smallsack::internal::subset
