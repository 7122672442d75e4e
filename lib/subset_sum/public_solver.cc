#include <cstdint>
#include <span>

#include "lib/core/budget.h"
#include "lib/subset_sum/solve.h"
#include "smallsack/subset_sum.h"
#include "smallsack/types.h"

namespace smallsack {

SubsetSumResult SolveSubsetSum(std::span<const Amount> amounts,
                               std::int64_t target,
                               const SubsetSumOptions& options) {
  internal::Budget budget(options.limits);
  return internal::SolveSubsetSumWithin(amounts, target, options, budget);
}

}  // namespace smallsack
