#include "lib/subset_sum/auto/least_sums.h"

#include <cstdint>
#include <iterator>
#include <map>
#include <numeric>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "lib/core/arithmetic.h"
#include "lib/core/budget.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {
namespace {

constexpr std::string_view kMethod = "least-sums";
constexpr int kWorkPerResidue = 10;
// A pass over more residues would keep a limit waiting.
constexpr std::int64_t kLargestModulus = std::int64_t{1} << 24;

// The least sum of a residue class, and the last size on the way to it.
struct Least {
  std::int64_t sum = 0;
  std::int64_t last_size = 0;
};

// Adding `size` permutes the classes in cycles. Two laps of a cycle pass its
// minimum and then every other class.
void AddSize(std::vector<Least>& table, std::int64_t size) {
  const std::int64_t modulus = std::ssize(table);
  const std::int64_t step = size % modulus;
  const std::int64_t cycles = std::gcd(step, modulus);
  for (std::int64_t start = 0; start < cycles; ++start) {
    std::int64_t residue = start;
    for (std::int64_t i = 2 * (modulus / cycles); i > 0; --i) {
      const std::int64_t sum = table[residue].sum + size;
      residue += residue < modulus - step ? step : step - modulus;
      if (sum < table[residue].sum) table[residue] = {sum, size};
    }
  }
}

}  // namespace

std::optional<Answer> DecideByLeastSums(MultisetView amounts, Total target,
                                        Total effort, Budget& budget) {
  const std::int64_t modulus = amounts.front().size;
  const Total bytes = Total{modulus} * sizeof(Least);
  if (target >= kInt64Max / 2 || modulus > kLargestModulus ||
      !budget.CanReserve(bytes) ||
      Product(modulus, kWorkPerResidue * std::ssize(amounts)) > effort) {
    return std::nullopt;
  }
  const Reservation memory(budget, bytes);
  // Sums above the target are as good as unreachable.
  const auto last = static_cast<std::int64_t>(target);
  std::vector<Least> table(modulus, {.sum = last + 1});
  table[0].sum = 0;
  for (const Amount& amount : amounts.subspan(1)) {
    budget.Spend(kWorkPerResidue * modulus);
    AddSize(table, amount.size);
  }
  std::int64_t sum = table[last % modulus].sum;
  if (sum > last) return Answer{.method = kMethod};

  std::map<std::int64_t, std::int64_t> copies = {
      {modulus, (last - sum) / modulus}};
  for (; sum > 0; sum -= table[sum % modulus].last_size)
    ++copies[table[sum % modulus].last_size];
  Multiset chosen;
  for (const auto& [size, count] : copies) chosen.push_back({size, count});
  if (!CountsIn(amounts, chosen)) return std::nullopt;
  return Answer{.chosen = std::move(chosen), .method = kMethod};
}

}  // namespace smallsack::internal::subset
