// Algorithm 1 (Theorem 1.3).

#ifndef SMALLSACK_LIB_SUBSET_SUM_BUNDLED_BUNDLED_H_
#define SMALLSACK_LIB_SUBSET_SUM_BUNDLED_BUNDLED_H_

#include <cstdint>
#include <optional>

#include "lib/core/budget.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "lib/subset_sum/sums/small_sums.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

// Decides whether `target` is a subset sum. A no is wrong with a chance of at
// most 2^-settings.error_exponent. Tests may set the bundle size, which is
// otherwise the paper's.
//
// Requires: target >= 0.  Time: O(n + s^(5/3)) up to logarithmic factors.
Answer SolveBundled(MultisetView amounts, Total target,
                    const SumsSettings& settings, Budget& budget,
                    std::optional<std::int64_t> bundle_size = std::nullopt);

}  // namespace smallsack::internal::subset

#endif  // SMALLSACK_LIB_SUBSET_SUM_BUNDLED_BUNDLED_H_
