// The maximal prefix solution, and the reduction of counts that its proximity
// to a solution allows (Lemma 2.1).

#ifndef SMALLSACK_LIB_SUBSET_SUM_MULTISET_PREFIX_H_
#define SMALLSACK_LIB_SUBSET_SUM_MULTISET_PREFIX_H_

#include <cstddef>
#include <cstdint>

#include "lib/subset_sum/multiset/multiset.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

// In Subset Sum all items are equally efficient, so the listed order will do.
struct MaximalPrefix {
  Counts counts;
  // The first amount that is not taken whole; n if all are.
  std::size_t break_index = 0;
  // The target less the size of the prefix.
  Total gap = 0;
};

// Takes copies in order until one does not fit.
// Requires: target >= 0.  Time: O(n).
MaximalPrefix TakePrefix(MultisetView amounts, Total target);

// If there is a solution, one adds at most this many copies to the maximal
// prefix and removes at most this many.
constexpr std::int64_t ProximityRadius(std::int64_t largest_size) {
  return largest_size - 1;
}

// An equivalent instance whose counts are below 2s.
struct NearPrefix {
  // Copies that some solution takes, if there is one.
  Multiset fixed;
  // The copies still open, and the target less `fixed`.
  Multiset amounts;
  Total target = 0;
};

// Requires: target >= 0.  Time: O(n).
NearPrefix ReduceByProximity(MultisetView amounts, Total target);

}  // namespace smallsack::internal::subset

#endif  // SMALLSACK_LIB_SUBSET_SUM_MULTISET_PREFIX_H_
