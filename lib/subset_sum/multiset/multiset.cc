#include "lib/subset_sum/multiset/multiset.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>

#include "lib/core/arithmetic.h"
#include "lib/core/assert.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

Total TotalSize(MultisetView amounts) {
  Total total = 0;
  for (const auto [size, count] : amounts) total += Product(size, count);
  return total;
}

Total TotalCopies(MultisetView amounts) {
  Total copies = 0;
  for (const Amount& amount : amounts) copies += amount.count;
  return copies;
}

std::int64_t LargestSize(MultisetView amounts) {
  std::int64_t largest = 0;
  for (const auto [size, count] : amounts) {
    if (count > 0) largest = std::max(largest, size);
  }
  return largest;
}

Multiset Merged(MultisetView amounts) {
  Multiset sorted(amounts.begin(), amounts.end());
  if (!std::ranges::is_sorted(sorted, {}, &Amount::size)) {
    std::ranges::stable_sort(sorted, {}, &Amount::size);
  }
  Multiset merged;
  for (const Amount& amount : sorted) {
    if (!merged.empty() && merged.back().size == amount.size &&
        merged.back().count <= kInt64Max - amount.count) {
      merged.back().count += amount.count;
    } else if (amount.count > 0) {
      merged.push_back(amount);
    }
  }
  return merged;
}

Multiset Usable(MultisetView amounts, Total bound) {
  Multiset usable;
  for (auto [size, count] : amounts) {
    if (size > bound || count == 0) continue;
    if (Product(size, count) > bound) count = Saturate(bound / size);
    usable.push_back({size, count});
  }
  return usable;
}

Multiset FirstCopies(MultisetView amounts, Total copies) {
  Multiset first;
  for (const auto [size, count] : amounts) {
    if (copies == 0) break;
    first.push_back({size, std::min(count, Saturate(copies))});
    copies -= first.back().count;
  }
  return first;
}

Multiset NonMultiples(MultisetView amounts, std::int64_t divisor) {
  Multiset others;
  for (const Amount& amount : amounts) {
    if (amount.size % divisor != 0) others.push_back(amount);
  }
  return others;
}

Multiset Quotients(MultisetView amounts, std::int64_t divisor) {
  Multiset quotients;
  for (const auto [size, count] : amounts) {
    if (size % divisor == 0) quotients.push_back({size / divisor, count});
  }
  return quotients;
}

void Append(Multiset& whole, MultisetView part, std::int64_t factor) {
  for (const auto [size, count] : part) whole.push_back({size * factor, count});
}

std::optional<Counts> CountsIn(MultisetView whole, MultisetView part) {
  Multiset wanted = Merged(part);
  Counts counts(whole.size());
  for (std::size_t i = 0; i < whole.size(); ++i) {
    const auto [size, count] = whole[i];
    for (auto it = std::ranges::lower_bound(wanted, size, {}, &Amount::size);
         it != wanted.end() && it->size == size; ++it) {
      const std::int64_t copies = std::min(it->count, count - counts[i]);
      counts[i] += copies;
      it->count -= copies;
    }
  }
  if (TotalCopies(wanted) > 0) return std::nullopt;
  return counts;
}

Multiset Taken(MultisetView amounts, std::span<const std::int64_t> counts) {
  Multiset taken;
  for (std::size_t i = 0; i < amounts.size(); ++i) {
    if (counts[i] > 0) taken.push_back({amounts[i].size, counts[i]});
  }
  return taken;
}

Multiset Without(MultisetView whole, MultisetView part) {
  std::optional<Counts> counts = CountsIn(whole, part);
  Ensure(counts.has_value(), "only copies that exist are removed");
  for (std::size_t i = 0; i < whole.size(); ++i) {
    (*counts)[i] = whole[i].count - (*counts)[i];
  }
  return Taken(whole, *counts);
}

Multiset BinaryPieces(MultisetView amounts) {
  Multiset pieces;
  for (const auto [size, count] : amounts) {
    for (std::int64_t used = 0; used < count; used += pieces.back().count) {
      pieces.push_back({size, std::min(used + 1, count - used)});
    }
  }
  return pieces;
}

}  // namespace smallsack::internal::subset
