#include "lib/subset_sum/auto/auto.h"

#include <algorithm>
#include <iterator>
#include <optional>
#include <string_view>
#include <utility>

#include "lib/core/budget.h"
#include "lib/subset_sum/auto/band.h"
#include "lib/subset_sum/auto/cardinality.h"
#include "lib/subset_sum/auto/core_search.h"
#include "lib/subset_sum/auto/exact.h"
#include "lib/subset_sum/auto/few_sizes.h"
#include "lib/subset_sum/auto/least_sums.h"
#include "lib/subset_sum/auto/shared_divisor.h"
#include "lib/subset_sum/auto/simplified.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "lib/subset_sum/sums/small_sums.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {
namespace {

constexpr Total kFirstEffort = Total{1} << 16;
// About ten seconds. Past it, a hopeless instance should meet its limit.
constexpr Total kLastEffort = Total{1} << 34;
constexpr int kGrowth = 8;

// The passes over all amounts in one round.
constexpr int kWorkPerAmount = 300;

std::optional<Answer> DecideBySharedDivisor(MultisetView amounts, Total target,
                                            Total effort, Budget& budget) {
  constexpr std::string_view kMethod = "shared-divisor";
  auto [refuted, divisor, chosen] =
      ExamineSharedDivisors(amounts, target, effort, budget);
  if (refuted) return Answer{.method = kMethod};
  if (divisor == 1) return std::nullopt;
  // A no for the multiples proves nothing: other non-multiples might do.
  const std::optional<Answer> rest =
      TryShortCuts(Quotients(amounts, divisor),
                   (target - TotalSize(chosen)) / divisor, effort / 2, budget);
  if (!rest || !rest->chosen) return std::nullopt;
  Append(chosen, *rest->chosen, divisor);
  return Answer{.chosen = std::move(chosen), .method = kMethod};
}

std::optional<Answer> DecideByCardinality(MultisetView amounts, Total target,
                                          Total effort, Budget& budget) {
  const std::optional<Total> copies = CentralCardinality(amounts, target);
  if (!copies) return Answer{.method = "cardinality-gap"};
  std::optional<Multiset> chosen =
      SearchAroundWindow(amounts, target, *copies, effort, budget);
  if (!chosen) return std::nullopt;
  return Answer{.chosen = std::move(chosen), .method = "core"};
}

std::optional<Answer> TryOnSimplified(const Simplified& simple, Total effort,
                                      Budget& budget) {
  if (auto settled = simple.Settled()) return settled;
  budget.Spend(kWorkPerAmount * std::ssize(simple.amounts()));
  for (const auto short_cut :
       {EnumerateFewSizes, DecideByCardinality, DecideBySharedDivisor,
        DecideAtBandEdge, DecideByLeastSums}) {
    auto answer = short_cut(simple.amounts(), simple.target(), effort, budget);
    if (answer) return answer;
  }
  return std::nullopt;
}

}  // namespace

std::optional<Answer> TryShortCuts(MultisetView amounts, Total target,
                                   Total effort, Budget& budget) {
  const Simplified simple(amounts, target);
  std::optional<Answer> answer = TryOnSimplified(simple, effort, budget);
  if (!answer) return std::nullopt;
  return simple.Restore(*std::move(answer));
}

Answer SolveAuto(MultisetView amounts, Total target,
                 const SumsSettings& settings, Budget& budget) {
  budget.Spend(100 * std::ssize(amounts));
  const Simplified simple(amounts, target);
  if (const auto settled = simple.Settled()) return simple.Restore(*settled);

  const ExactPlan plan =
      PlanExactMethod(simple.amounts(), simple.target(), settings, budget);
  const Total last_effort = std::min(kLastEffort, plan.work / kGrowth);
  for (Total effort =
           kFirstEffort + (Total{kWorkPerAmount} * simple.amounts().size());
       effort <= last_effort; effort *= kGrowth) {
    if (auto answer = TryOnSimplified(simple, effort, budget)) {
      return simple.Restore(*std::move(answer));
    }
  }
  return simple.Restore(RunExactMethod(plan.method, simple.amounts(),
                                       simple.target(), settings, budget));
}

}  // namespace smallsack::internal::subset
