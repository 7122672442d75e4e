#include "lib/subset_sum/multiset/signs.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <optional>
#include <span>
#include <string>

#include "lib/core/arithmetic.h"
#include "lib/core/assert.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {
namespace {

// The amounts of one sign. The total stops at kTotalMax.
struct Side {
  std::int64_t largest = 0;
  Total total = 0;

  void Add(std::int64_t size, std::int64_t count) {
    largest = std::max(largest, size);
    total = count == kUnbounded
                ? kTotalMax
                : std::min(kTotalMax, total + Product(size, count));
  }
};

}  // namespace

void ValidateAmounts(std::span<const Amount> amounts) {
  for (std::size_t i = 0; i < amounts.size(); ++i) {
    const auto [size, count] = amounts[i];
    if (count < 0 && count != kUnbounded) {
      throw InputError("amount " + std::to_string(i + 1) +
                       " has the negative count " + std::to_string(count));
    }
    if (size < -kInt64Max) {
      throw InputError("the size of amount " + std::to_string(i + 1) +
                       " is -2^63, whose magnitude passes 64 bits");
    }
  }
}

// A smallest solution takes fewer copies against the target's sign than the
// largest size with it: otherwise some of its copies add up to zero.
FiniteAmounts MakeFinite(std::span<const Amount> amounts, std::int64_t target) {
  const int sign = target < 0 ? -1 : 1;
  Side with;
  Side against;
  for (const auto [size, count] : amounts) {
    if (size == 0 || count == 0) continue;
    (size * sign > 0 ? with : against).Add(std::abs(size), count);
  }
  const Total cancelled =
      target == 0 ? 0
                  : std::min({with.total, against.total,
                              Product(with.largest, against.largest)});

  FiniteAmounts finite = {.amounts = {amounts.begin(), amounts.end()}};
  for (auto& [size, count] : finite.amounts) {
    if (size == 0) {
      count = 0;
      continue;
    }
    const std::int64_t magnitude = std::abs(size);
    const Total room =
        size * sign > 0 ? Product(target, sign) + cancelled
                        : std::min(cancelled, Product(magnitude, with.largest));
    if (count == kUnbounded || Product(magnitude, count) > room) {
      finite.clipped |= room / magnitude > kInt64Max;
      count = Saturate(room / magnitude);
    }
  }
  return finite;
}

PositiveForm::PositiveForm(std::span<const Amount> amounts, bool mirrored)
    : original_length_(amounts.size()), sign_(mirrored ? -1 : 1) {
  amounts_.reserve(amounts.size());
  origin_.reserve(amounts.size());
  const auto add_side = [&](int side) {
    for (std::size_t i = 0; i < amounts.size(); ++i) {
      const Amount amount = {amounts[i].size * side, amounts[i].count};
      if (amount.size <= 0 || amount.count == 0) continue;
      amounts_.push_back(amount);
      origin_.push_back(i);
      total_ += Product(amount.size, amount.count);
      if (total_ > kTotalMax) {
        throw InputError("the total of all amounts passes 126 bits");
      }
    }
  };
  add_side(-sign_);
  turned_length_ = amounts_.size();
  turned_total_ = total_;
  add_side(sign_);
}

std::optional<Total> PositiveForm::TargetFor(Total target) const {
  if (target < -total_ || target > total_) return std::nullopt;
  const Total shifted = (target * sign_) + turned_total_;
  if (shifted < 0 || shifted > total_) return std::nullopt;
  return shifted;
}

Counts PositiveForm::Restore(std::span<const std::int64_t> counts) const {
  Counts original(original_length_);
  for (std::size_t i = 0; i < amounts_.size(); ++i) {
    original[origin_[i]] =
        i < turned_length_ ? amounts_[i].count - counts[i] : counts[i];
  }
  return original;
}

void EnsureWitness(std::span<const Amount> amounts, Total target,
                   std::span<const std::int64_t> counts) {
  Total sum = 0;
  for (std::size_t i = 0; i < amounts.size(); ++i) {
    const auto [size, count] = amounts[i];
    Ensure(counts[i] >= 0 && (count == kUnbounded || counts[i] <= count),
           "a witness respects the counts");
    sum += Product(size, counts[i]);
  }
  Ensure(sum == target, "a witness adds up to the target");
}

}  // namespace smallsack::internal::subset
