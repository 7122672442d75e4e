// The complete methods, and the choice of the cheapest.

#ifndef SMALLSACK_LIB_SUBSET_SUM_AUTO_EXACT_H_
#define SMALLSACK_LIB_SUBSET_SUM_AUTO_EXACT_H_

#include <cstdint>
#include <optional>

#include "lib/core/budget.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "lib/subset_sum/sums/small_sums.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

enum class ExactMethod : std::uint8_t {
  kFewSizes,
  kMeetInTheMiddle,
  kTable,  // All sums up to the target.
  kBundled,
};

struct ExactPlan {
  ExactMethod method = ExactMethod::kBundled;
  // An estimate; kTotalMax if no method seems to fit in memory.
  Total work = 0;
};

// Requires: `amounts` is Merged and Usable for `target`.  Time: O(n log u).
ExactPlan PlanExactMethod(MultisetView amounts, Total target,
                          const SumsSettings& settings, const Budget& budget);

// Requires: the same, and the method's own requirements.
Answer RunExactMethod(ExactMethod method, MultisetView amounts, Total target,
                      const SumsSettings& settings, Budget& budget);

// Decides the instance by the cheapest deterministic method, if its estimate is
// at most `effort`.  Requires: target >= 0.
std::optional<Answer> DecideIfCheap(MultisetView amounts, Total target,
                                    Total effort, Budget& budget);

// That estimate.
Total DeterministicWork(MultisetView amounts, Total target,
                        const Budget& budget);

}  // namespace smallsack::internal::subset

#endif  // SMALLSACK_LIB_SUBSET_SUM_AUTO_EXACT_H_
