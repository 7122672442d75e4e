// Bundles of k copies, and the robust split of a solution into bundles and
// loose copies (Definition 5.2, repaired: see docs/errata.md).

#ifndef SMALLSACK_LIB_SUBSET_SUM_BUNDLED_BUNDLES_H_
#define SMALLSACK_LIB_SUBSET_SUM_BUNDLED_BUNDLES_H_

#include <cstdint>
#include <span>

#include "lib/subset_sum/multiset/multiset.h"

namespace smallsack::internal::subset {

// Some copies of one amount: bundle_size * bundles + loose.
struct Split {
  std::int64_t bundles = 0;
  std::int64_t loose = 0;
};

// k: the cube root of the largest size, rounded down, and at least 1.
std::int64_t BundleSize(std::int64_t largest_size);

// Bundles all copies but 8 bundles' worth and the remainder.
// Requires: count >= 0, bundle_size >= 1.  Time: O(1).
Split SplitCount(std::int64_t count, std::int64_t bundle_size);

// Splits `taken` of `count` copies within SplitCount(count), so that a change
// of c copies needs a change of at most c / bundle_size bundles, in the same
// direction (Lemma 5.3).
//
// Requires: 0 <= taken <= count, bundle_size >= 1.  Time: O(1).
Split RobustSplit(std::int64_t taken, std::int64_t count,
                  std::int64_t bundle_size);

// An instance in two parts, with S(I) = k S(bundles) + S(loose). Both list the
// same sizes in the same order as the instance.
struct Bundling {
  std::int64_t bundle_size = 1;
  Multiset bundles;  // I-up.
  Multiset loose;    // I-down.
};

// Requires: bundle_size >= 1.  Time: O(n).
Bundling Bundle(MultisetView amounts, std::int64_t bundle_size);

// The bundles in the robust split of the solution `taken`.  Time: O(n).
Counts RobustBundles(MultisetView amounts, std::span<const std::int64_t> taken,
                     std::int64_t bundle_size);

}  // namespace smallsack::internal::subset

#endif  // SMALLSACK_LIB_SUBSET_SUM_BUNDLED_BUNDLES_H_
