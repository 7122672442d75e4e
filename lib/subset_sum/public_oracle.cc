#include <algorithm>
#include <cstdint>
#include <memory>
#include <new>
#include <optional>
#include <span>
#include <stdexcept>
#include <vector>

#include "lib/core/assert.h"
#include "lib/core/budget.h"
#include "lib/subset_sum/dense/oracle.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "lib/subset_sum/multiset/signs.h"
#include "lib/subset_sum/sums/small_sums.h"
#include "smallsack/dense_oracle.h"
#include "smallsack/types.h"

namespace smallsack {

namespace subset = internal::subset;

namespace {

const char* Describe(StopReason reason) {
  if (reason == StopReason::kTime) return "the time limit was reached";
  if (reason == StopReason::kMemory) return "the memory limit was reached";
  return "the call was cancelled";
}

template <typename Function>
auto WithinLimits(Function function) {
  try {
    return function();
  } catch (const internal::LimitReached& limit) {
    throw LimitError(limit.reason());
  } catch (const std::bad_alloc&) {
    throw LimitError(StopReason::kMemory);
  }
}

subset::SumsSettings SettingsOf(const DenseOracleOptions& options) {
  return {options.engine, options.error_exponent, options.seed};
}

}  // namespace

LimitError::LimitError(StopReason reason)
    : std::runtime_error(Describe(reason)), reason_(reason) {}

struct DenseOracle::State {
  State(std::span<const Amount> input, const DenseOracleOptions& given)
      : amounts(input.begin(), input.end()),
        options(given),
        budget(given.limits),
        form(input, /*mirrored=*/false),
        small_sums(SettingsOf(given), budget),
        oracle(form.amounts(), small_sums) {}

  std::vector<Amount> amounts;
  DenseOracleOptions options;
  // Holds the memory of the oracle's tables.
  internal::Budget budget;
  subset::PositiveForm form;
  subset::SmallSums small_sums;
  subset::SumsOracle oracle;
};

DenseOracle::DenseOracle(std::span<const Amount> amounts,
                         const DenseOracleOptions& options) {
  subset::ValidateSettings(SettingsOf(options));
  subset::ValidateAmounts(amounts);
  if (std::ranges::count(amounts, kUnbounded, &Amount::count) > 0) {
    throw InputError("a DenseOracle needs finite counts");
  }
  state_ =
      WithinLimits([&] { return std::make_shared<State>(amounts, options); });
}

bool DenseOracle::Contains(Total target) const {
  const std::optional<Total> shifted = state_->form.TargetFor(target);
  return shifted && state_->oracle.Contains(*shifted);
}

std::optional<std::vector<std::int64_t>> DenseOracle::Witness(
    Total target) const {
  if (!Contains(target)) return std::nullopt;
  return WithinLimits([&] {
    const subset::PositiveForm& form = state_->form;
    internal::Budget budget(state_->options.limits);
    subset::SmallSums small_sums(SettingsOf(state_->options), budget);
    const std::optional<subset::Counts> counts = subset::CountsIn(
        form.amounts(),
        state_->oracle.Recover(*form.TargetFor(target), small_sums));
    internal::Ensure(counts.has_value(), "a witness respects the counts");
    subset::Counts witness = form.Restore(*counts);
    subset::EnsureWitness(state_->amounts, target, witness);
    return witness;
  });
}

double DenseOracle::error_bound() const { return state_->oracle.error_bound(); }

}  // namespace smallsack
