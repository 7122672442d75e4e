#include "reference/subset_sum/solvers.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "smallsack/types.h"

namespace smallsack::reference {

std::optional<std::vector<std::int64_t>> SubsetSumByEnumeration(
    std::span<const Amount> amounts, Total target) {
  std::vector<std::int64_t> counts(amounts.size());
  Total sum = 0;
  while (sum != target) {
    // Advance the counts like an odometer.
    std::size_t i = 0;
    for (; i < counts.size() && counts[i] == amounts[i].count; ++i) {
      sum -= Total{amounts[i].size} * counts[i];
      counts[i] = 0;
    }
    if (i == counts.size()) return std::nullopt;
    ++counts[i];
    sum += amounts[i].size;
  }
  return counts;
}

std::vector<bool> SubsetSumTable(std::span<const Amount> amounts,
                                 std::int64_t bound) {
  std::vector<bool> reached(bound + 1);
  reached[0] = true;
  for (const auto [size, count] : amounts) {
    // The fewest copies of this amount that reach each sum.
    std::vector<std::int64_t> used(bound + 1);
    for (std::int64_t sum = size; sum <= bound; ++sum) {
      if (!reached[sum] && reached[sum - size] && used[sum - size] < count) {
        reached[sum] = true;
        used[sum] = used[sum - size] + 1;
      }
    }
  }
  return reached;
}

// Start from the longest prefix of the copies that fits. Any solution can be
// reached by adding a later copy while the sum is at most the target, and
// removing a prefix copy, from right to left, while it is above. So sums stay
// within s of the target, and of two ways to one sum, the one that leaves more
// of the prefix removable is the better.
bool SubsetSumByBalancing(std::span<const Amount> amounts, Total target) {
  std::vector<std::int64_t> copies;
  std::int64_t largest = 1;
  for (const auto [size, count] : amounts) {
    copies.insert(copies.end(), count, size);
    largest = std::max(largest, size);
  }
  std::size_t prefix = 0;
  Total gap = target;
  while (prefix < copies.size() && copies[prefix] <= gap) {
    gap -= copies[prefix++];
  }
  if (gap < 0 || prefix == copies.size()) return gap == 0;

  // removable[largest + e]: at the sum target + e, this many copies from the
  // start can still be removed; -1 if that sum is not reached.
  std::vector<std::int64_t> removable((2 * largest) + 1, -1);
  removable[largest - static_cast<std::int64_t>(gap)] =
      static_cast<std::int64_t>(prefix);
  for (std::size_t next = prefix; next < copies.size(); ++next) {
    const std::vector<std::int64_t> before = removable;
    for (std::int64_t at = 0; at <= largest; ++at) {
      std::int64_t& added = removable[at + copies[next]];
      added = std::max(added, before[at]);
    }
    for (std::int64_t at = 2 * largest; at > largest; --at) {
      // The first before[at] copies were tried in an earlier round.
      for (std::int64_t j = removable[at] - 1; j >= 0 && j >= before[at]; --j) {
        std::int64_t& removed = removable[at - copies[j]];
        removed = std::max(removed, j);
      }
    }
  }
  return removable[largest] >= 0;
}

std::vector<bool> QuadraticSumset(const std::vector<bool>& left,
                                  const std::vector<bool>& right) {
  std::vector<bool> sums(left.size() + right.size() - 1);
  for (std::size_t a = 0; a < left.size(); ++a) {
    for (std::size_t b = 0; left[a] && b < right.size(); ++b) {
      if (right[b]) sums[a + b] = true;
    }
  }
  return sums;
}

}  // namespace smallsack::reference
