#include "lib/subset_sum/auto/exact.h"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string_view>

#include "lib/core/arithmetic.h"
#include "lib/core/budget.h"
#include "lib/subset_sum/auto/few_sizes.h"
#include "lib/subset_sum/auto/meet_in_the_middle.h"
#include "lib/subset_sum/auto/simplified.h"
#include "lib/subset_sum/bundled/bundled.h"
#include "lib/subset_sum/bundled/bundles.h"
#include "lib/subset_sum/bundled/candidates.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "lib/subset_sum/sums/small_sums.h"
#include "lib/subset_sum/sums/sumset.h"
#include "smallsack/subset_sum.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {
namespace {

constexpr SumsSettings kDeterministic = {.engine = SumsEngine::kBitset};

// Recovery holds two more tables, and takes about twice the time of one.
std::optional<Total> TableWork(MultisetView amounts, Total bound,
                               const SumsSettings& settings,
                               const Budget& budget) {
  if (!budget.CanReserve(bound / 4)) return std::nullopt;
  const auto last = static_cast<std::int64_t>(bound);
  return 2 * ChooseEngine(Usable(amounts, last), last, settings, budget).work;
}

// Two tables and a sumset for the candidates, and about one table more for the
// oracle.
std::optional<Total> BundledWork(MultisetView amounts,
                                 const SumsSettings& settings,
                                 const Budget& budget) {
  const std::int64_t largest = LargestSize(amounts);
  const std::int64_t bundle_size = BundleSize(largest);
  const Total radius = CandidateRadius(largest, bundle_size);
  const Bundling parts = Bundle(amounts, bundle_size);
  const Total bundle_range = std::min(2 * radius, TotalSize(parts.bundles));
  const Total bound =
      std::max(bundle_range / 2, std::min(radius, TotalSize(parts.loose) / 2));
  const std::optional<Total> tables =
      TableWork(amounts, bound, settings, budget);
  if (!tables || !budget.CanReserve(SumsetBytes(bundle_range))) {
    return std::nullopt;
  }
  return (2 * *tables) + SumsetWork(bundle_range) +
         (1000 * Total{amounts.size()});
}

Answer DecideByTable(MultisetView amounts, Total target,
                     const SumsSettings& settings, Budget& budget) {
  constexpr std::string_view kMethod = "table";
  SmallSums small_sums(settings, budget);
  const std::int64_t sum = Saturate(target);
  if (const SumsTable table = small_sums.UpTo(amounts, target);
      !table.sums.Contains(sum)) {
    return {.method = kMethod, .error_bound = table.error_bound};
  }
  return {.chosen = small_sums.Recover(amounts, sum), .method = kMethod};
}

}  // namespace

ExactPlan PlanExactMethod(MultisetView amounts, Total target,
                          const SumsSettings& settings, const Budget& budget) {
  ExactPlan best = {.method = ExactMethod::kBundled, .work = kTotalMax};
  const auto consider = [&best](ExactMethod method, std::optional<Total> work) {
    if (work && *work < best.work) best = {method, *work};
  };
  consider(ExactMethod::kFewSizes, FewSizesWork(amounts));
  consider(ExactMethod::kMeetInTheMiddle, MeetInTheMiddleWork(amounts, budget));
  consider(ExactMethod::kTable, TableWork(amounts, target, settings, budget));
  consider(ExactMethod::kBundled, BundledWork(amounts, settings, budget));
  return best;
}

Answer RunExactMethod(ExactMethod method, MultisetView amounts, Total target,
                      const SumsSettings& settings, Budget& budget) {
  if (method == ExactMethod::kFewSizes) {
    return EnumerateFewSizes(amounts, target, kTotalMax, budget).value();
  }
  if (method == ExactMethod::kMeetInTheMiddle) {
    return MeetInTheMiddle(amounts, target, budget);
  }
  if (method == ExactMethod::kTable) {
    return DecideByTable(amounts, target, settings, budget);
  }
  return SolveBundled(amounts, target, settings, budget);
}

std::optional<Answer> DecideIfCheap(MultisetView amounts, Total target,
                                    Total effort, Budget& budget) {
  const Simplified simple(amounts, target);
  if (const auto settled = simple.Settled()) return simple.Restore(*settled);
  const ExactPlan plan = PlanExactMethod(simple.amounts(), simple.target(),
                                         kDeterministic, budget);
  if (plan.work > effort) return std::nullopt;
  return simple.Restore(RunExactMethod(
      plan.method, simple.amounts(), simple.target(), kDeterministic, budget));
}

Total DeterministicWork(MultisetView amounts, Total target,
                        const Budget& budget) {
  const Multiset usable = Usable(Merged(amounts), target);
  return PlanExactMethod(usable, target, kDeterministic, budget).work;
}

}  // namespace smallsack::internal::subset
