#include "lib/subset_sum/solve.h"

#include <cstdint>
#include <new>
#include <numeric>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "lib/core/arithmetic.h"
#include "lib/core/assert.h"
#include "lib/core/budget.h"
#include "lib/subset_sum/auto/auto.h"
#include "lib/subset_sum/auto/cheap_witness.h"
#include "lib/subset_sum/bundled/bundled.h"
#include "lib/subset_sum/dense/residues.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "lib/subset_sum/multiset/signs.h"
#include "lib/subset_sum/sums/small_sums.h"
#include "smallsack/subset_sum.h"
#include "smallsack/types.h"

namespace smallsack::internal {
namespace subset {
namespace {

SumsSettings SettingsOf(const SubsetSumOptions& options) {
  return {options.engine, options.error_exponent, options.seed};
}

SubsetSumResult SolvePositive(MultisetView amounts, Total target,
                              const SubsetSumOptions& options, Budget& budget) {
  const bool bundled = options.algorithm == SubsetSumAlgorithm::kBundled;
  if (!bundled) {
    if (auto counts = WitnessNearPrefix(amounts, target, budget)) {
      return {.status = SubsetSumStatus::kFeasible,
              .counts = *std::move(counts),
              .algorithm = "near-prefix"};
    }
  }
  const SumsSettings settings = SettingsOf(options);
  const Answer answer = bundled
                            ? SolveBundled(amounts, target, settings, budget)
                            : SolveAuto(amounts, target, settings, budget);
  SubsetSumResult result = {.error_bound = answer.error_bound,
                            .algorithm = std::string(answer.method)};
  if (answer.chosen) {
    std::optional<Counts> counts = CountsIn(amounts, *answer.chosen);
    Ensure(counts.has_value(), "a witness respects the counts");
    result.status = SubsetSumStatus::kFeasible;
    result.counts = *std::move(counts);
  }
  return result;
}

// No answer has counts of 64 bits. Whether no larger counts can help either, as
// the unbounded amounts cannot change the residue modulo their common divisor.
bool LargerCountsCannotHelp(std::span<const Amount> amounts,
                            std::int64_t target, Budget& budget) {
  std::int64_t gcd = 0;
  for (const auto [size, count] : amounts) {
    if (count == kUnbounded) gcd = std::gcd(gcd, size);
  }
  Multiset residues;
  for (const auto [size, count] : amounts) {
    if (size % gcd != 0) residues.push_back({FloorMod(size, gcd), count});
  }
  return !Residues(residues, gcd, budget).Reaches(FloorMod(target, gcd));
}

SubsetSumResult SolveSigned(std::span<const Amount> amounts,
                            std::int64_t target,
                            const SubsetSumOptions& options, Budget& budget) {
  const FiniteAmounts finite = MakeFinite(amounts, target);
  const PositiveForm form(finite.amounts, /*mirrored=*/target < 0);
  budget.Poll();
  SubsetSumResult result = {.algorithm = "total"};
  if (const std::optional<Total> shifted = form.TargetFor(target)) {
    result = SolvePositive(form.amounts(), *shifted, options, budget);
  }
  if (result.status == SubsetSumStatus::kFeasible) {
    result.counts = form.Restore(result.counts);
    EnsureWitness(amounts, target, result.counts);
  } else if (finite.clipped &&
             !LargerCountsCannotHelp(amounts, target, budget)) {
    throw InputError("an answer, if there is one, has a count past 64 bits");
  }
  return result;
}

SubsetSumResult Stopped(const SubsetSumOptions& options, StopReason reason) {
  const bool bundled = options.algorithm == SubsetSumAlgorithm::kBundled;
  return {.status = SubsetSumStatus::kLimit,
          .algorithm = bundled ? "bundled" : "auto",
          .stop_reason = reason};
}

}  // namespace
}  // namespace subset

std::optional<std::vector<std::int64_t>> FindCheapWitness(
    std::span<const Amount> amounts, Total target, Budget& budget) {
  return subset::WitnessNearPrefix(amounts, target, budget);
}

std::optional<std::vector<std::int64_t>> FindSubsetSum(
    std::span<const Amount> amounts, Total target, Budget& budget) {
  if (target < 0) return std::nullopt;
  SubsetSumResult result = subset::SolvePositive(
      amounts, target, {.engine = SumsEngine::kBitset}, budget);
  if (result.status != SubsetSumStatus::kFeasible) return std::nullopt;
  return std::move(result.counts);
}

SubsetSumResult SolveSubsetSumWithin(std::span<const Amount> amounts,
                                     std::int64_t target,
                                     const SubsetSumOptions& options,
                                     Budget& budget) {
  if (options.algorithm > SubsetSumAlgorithm::kBundled) {
    throw InputError("the algorithm is unknown");
  }
  subset::ValidateSettings(subset::SettingsOf(options));
  subset::ValidateAmounts(amounts);
  try {
    return subset::SolveSigned(amounts, target, options, budget);
  } catch (const LimitReached& limit) {
    return subset::Stopped(options, limit.reason());
  } catch (const std::bad_alloc&) {
    return subset::Stopped(options, StopReason::kMemory);
  }
}

}  // namespace smallsack::internal
