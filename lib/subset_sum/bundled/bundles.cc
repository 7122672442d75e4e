#include "lib/subset_sum/bundled/bundles.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>

#include "lib/core/assert.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

std::int64_t BundleSize(std::int64_t largest_size) {
  std::int64_t root = 0;
  for (std::int64_t bit = 1 << 20; bit > 0; bit /= 2) {
    const Total next = root + bit;
    if (next * next * next <= largest_size) root += bit;
  }
  return std::max<std::int64_t>(root, 1);
}

Split SplitCount(std::int64_t count, std::int64_t bundle_size) {
  const std::int64_t bundles =
      std::max<std::int64_t>(0, (count / bundle_size) - 8);
  return {bundles, count - (bundle_size * bundles)};
}

Split RobustSplit(std::int64_t taken, std::int64_t count,
                  std::int64_t bundle_size) {
  const Split all = SplitCount(count, bundle_size);
  const std::int64_t bundles =
      std::clamp<std::int64_t>((taken / bundle_size) - 4, 0, all.bundles);
  const std::int64_t loose = taken - (bundle_size * bundles);
  SMALLSACK_ASSERT(0 <= loose && loose <= all.loose);
  return {bundles, loose};
}

Bundling Bundle(MultisetView amounts, std::int64_t bundle_size) {
  Bundling bundling = {.bundle_size = bundle_size};
  for (const auto [size, count] : amounts) {
    const Split split = SplitCount(count, bundle_size);
    bundling.bundles.push_back({size, split.bundles});
    bundling.loose.push_back({size, split.loose});
  }
  return bundling;
}

Counts RobustBundles(MultisetView amounts, std::span<const std::int64_t> taken,
                     std::int64_t bundle_size) {
  Counts bundles(amounts.size());
  for (std::size_t i = 0; i < amounts.size(); ++i) {
    bundles[i] = RobustSplit(taken[i], amounts[i].count, bundle_size).bundles;
  }
  return bundles;
}

}  // namespace smallsack::internal::subset
