#include "lib/subset_sum/auto/simplified.h"

#include <cstddef>
#include <cstdint>
#include <numeric>
#include <optional>

#include "lib/subset_sum/multiset/multiset.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

Simplified::Simplified(MultisetView amounts, Total target)
    : amounts_(Usable(Merged(amounts), target)), target_(target) {
  const Total left_out = TotalSize(amounts_) - target_;
  if (left_out >= 0 && left_out < target_) {
    whole_ = amounts_;
    target_ = left_out;
    amounts_ = Usable(amounts_, target_);
  }
  std::int64_t gcd = 0;
  for (std::size_t i = 0; i < amounts_.size() && gcd != 1; ++i) {
    gcd = std::gcd(gcd, amounts_[i].size);
  }
  if (gcd > 1) {
    divisor_ = gcd;
    indivisible_ = target_ % gcd != 0;
    target_ /= gcd;
    amounts_ = Quotients(amounts_, gcd);
  }
}

std::optional<Answer> Simplified::Settled() const {
  if (indivisible_) return Answer{.method = "common-divisor"};
  if (target_ > TotalSize(amounts_)) return Answer{.method = "total"};
  if (target_ == 0) return Answer{.chosen = Multiset(), .method = "total"};
  return std::nullopt;
}

Answer Simplified::Restore(Answer answer) const {
  if (answer.chosen) {
    for (Amount& amount : *answer.chosen) amount.size *= divisor_;
    if (whole_) answer.chosen = Without(*whole_, *answer.chosen);
  }
  return answer;
}

}  // namespace smallsack::internal::subset
