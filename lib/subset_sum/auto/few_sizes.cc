#include "lib/subset_sum/auto/few_sizes.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <numeric>
#include <optional>
#include <string_view>

#include "lib/core/arithmetic.h"
#include "lib/core/budget.h"
#include "lib/subset_sum/auto/congruence.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {
namespace {

constexpr std::string_view kMethod = "few-sizes";
constexpr std::size_t kMostAmounts = 8;
constexpr int kWorkPerStep = 100;
constexpr Total kMostWork = Total{1} << 40;

// At least two amounts, the most numerous first.
Multiset ByDecreasingCount(MultisetView amounts) {
  Multiset sorted(amounts.begin(), amounts.end());
  std::ranges::stable_sort(sorted, std::greater(), &Amount::count);
  sorted.resize(std::max<std::size_t>(sorted.size(), 2), {1, 0});
  return sorted;
}

class Enumeration {
 public:
  Enumeration(MultisetView amounts, Total effort, Budget& budget)
      : amounts_(ByDecreasingCount(amounts)),
        counts_(amounts_.size()),
        gcd_(std::gcd(amounts_[0].size, amounts_[1].size)),
        period_(amounts_[0].size / gcd_),
        inverse_(InverseModulo(amounts_[1].size / gcd_, period_)),
        effort_(effort),
        budget_(budget) {}

  std::optional<Answer> Run(Total target) {
    if (Choose(amounts_.size() - 1, target)) {
      return Answer{.chosen = Taken(amounts_, counts_), .method = kMethod};
    }
    if (effort_ < 0) return std::nullopt;
    return Answer{.method = kMethod};
  }

 private:
  // Whether amounts 0 to `last` can make `target`; sets their counts if so.
  bool Choose(std::size_t last, Total target) {
    budget_.Spend(kWorkPerStep);
    effort_ -= kWorkPerStep;
    const auto [size, count] = amounts_[last];
    const Total others = TotalSize(MultisetView(amounts_).first(last));
    const Total fewest =
        std::max<Total>(0, CeilDiv<Total>(target - others, size));
    const Total most = std::min<Total>(count, target / size);
    if (last == 1) return ChooseLastTwo(target, fewest, most);
    for (Total copies = fewest; copies <= most && effort_ >= 0; ++copies) {
      counts_[last] = static_cast<std::int64_t>(copies);
      if (Choose(last - 1, target - (copies * size))) return true;
    }
    return false;
  }

  // The second count is fixed modulo period_; take the least that is in range.
  bool ChooseLastTwo(Total target, Total fewest, Total most) {
    if (target % gcd_ != 0) return false;
    const Total residue = (target / gcd_) % period_ * inverse_;
    const Total copies = fewest + FloorMod<Total>(residue - fewest, period_);
    if (copies > most) return false;
    counts_[1] = static_cast<std::int64_t>(copies);
    counts_[0] = static_cast<std::int64_t>(
        (target - (copies * amounts_[1].size)) / amounts_[0].size);
    return true;
  }

  Multiset amounts_;
  Counts counts_;
  std::int64_t gcd_;
  std::int64_t period_;
  std::int64_t inverse_;
  Total effort_;
  Budget& budget_;
};

}  // namespace

std::optional<Answer> EnumerateFewSizes(MultisetView amounts, Total target,
                                        Total effort, Budget& budget) {
  if (amounts.size() > kMostAmounts) return std::nullopt;
  budget.Mark(kMethod);
  return Enumeration(amounts, effort, budget).Run(target);
}

std::optional<Total> FewSizesWork(MultisetView amounts) {
  if (amounts.size() > kMostAmounts) return std::nullopt;
  const Multiset sorted = ByDecreasingCount(amounts);
  Total work = Total{2} * kWorkPerStep;
  for (const Amount& amount : MultisetView(sorted).subspan(2)) {
    work *= Total{amount.count} + 1;
    if (work > kMostWork) return std::nullopt;
  }
  return work;
}

}  // namespace smallsack::internal::subset
