#include "lib/subset_sum/auto/shared_divisor.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <numeric>
#include <set>
#include <utility>

#include "lib/core/budget.h"
#include "lib/subset_sum/auto/moves.h"
#include "lib/subset_sum/dense/residues.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {
namespace {

constexpr int kSamples = 8;
constexpr int kSampleLength = 6;

// Any numbers would be sound here; these are the likely ones.
std::set<std::int64_t> LikelyDivisors(MultisetView amounts) {
  std::set<std::int64_t> divisors;
  Multiset by_count(amounts.begin(), amounts.end());
  std::ranges::stable_sort(by_count, std::greater(), &Amount::count);
  std::int64_t gcd = 0;
  for (std::size_t i = 0; i < by_count.size() && gcd != 1; ++i) {
    gcd = std::gcd(gcd, by_count[i].size);
    divisors.insert(gcd);
  }
  Pool pool(amounts, PoolOrder::kSpread);
  for (int sample = 0; sample < kSamples; ++sample) {
    gcd = 0;
    for (int i = 0; i < kSampleLength; ++i) {
      gcd = std::gcd(gcd, pool.Next().value_or(Move()).size);
    }
    divisors.insert(gcd);
  }
  divisors.erase(divisors.begin(), divisors.upper_bound(1));
  return divisors;
}

}  // namespace

DivisorFindings ExamineSharedDivisors(MultisetView amounts, Total target,
                                      Total effort, Budget& budget) {
  DivisorFindings findings;
  for (const std::int64_t divisor : LikelyDivisors(amounts)) {
    budget.Spend(20 * std::ssize(amounts));
    const Multiset others = NonMultiples(amounts, divisor);
    const Total work = Residues::Work(others, divisor);
    // It takes fewer bytes than units of work.
    if (work > effort || !budget.CanReserve(work)) continue;
    const Residues residues(others, divisor, budget);
    if (!residues.Reaches(target)) return {.refuted = true};
    Multiset witness = residues.Witness(target);
    if (TotalSize(others) <= TotalSize(amounts) / 2 &&
        TotalSize(witness) <= target) {
      findings = {.divisor = divisor, .non_multiples = std::move(witness)};
    }
  }
  return findings;
}

}  // namespace smallsack::internal::subset
