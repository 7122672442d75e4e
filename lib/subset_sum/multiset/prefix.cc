#include "lib/subset_sum/multiset/prefix.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "lib/core/arithmetic.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

MaximalPrefix TakePrefix(MultisetView amounts, Total target) {
  Counts counts(amounts.size());
  std::size_t i = 0;
  for (; i < amounts.size(); ++i) {
    const auto [size, count] = amounts[i];
    if (Product(size, count) > target) {
      counts[i] = static_cast<std::int64_t>(target / size);
      target -= Product(size, counts[i]);
      break;
    }
    counts[i] = count;
    target -= Product(size, count);
  }
  return {.counts = std::move(counts), .break_index = i, .gap = target};
}

NearPrefix ReduceByProximity(MultisetView amounts, Total target) {
  const std::int64_t radius = ProximityRadius(LargestSize(amounts));
  const Counts prefix = TakePrefix(amounts, target).counts;
  NearPrefix near = {.target = target};
  for (std::size_t i = 0; i < amounts.size(); ++i) {
    const auto [size, count] = amounts[i];
    const std::int64_t removable = std::min(prefix[i], radius);
    const std::int64_t addable = std::min(count - prefix[i], radius);
    near.fixed.push_back({size, prefix[i] - removable});
    near.amounts.push_back({size, removable + addable});
  }
  near.target -= TotalSize(near.fixed);
  return near;
}

}  // namespace smallsack::internal::subset
