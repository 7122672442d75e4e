#include "reference/subset_sum/witness.h"

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>

#include "smallsack/types.h"

namespace smallsack::reference {

std::string CheckSubsetSumWitness(std::span<const Amount> amounts, Total target,
                                  std::span<const std::int64_t> counts) {
  if (counts.size() != amounts.size()) {
    return "there are " + std::to_string(counts.size()) + " counts for " +
           std::to_string(amounts.size()) + " amounts";
  }
  // The true sum is sum + wraps * 2^128.
  Total sum = 0;
  std::int64_t wraps = 0;
  for (std::size_t i = 0; i < amounts.size(); ++i) {
    const auto [size, count] = amounts[i];
    if (counts[i] < 0 || (count != kUnbounded && counts[i] > count)) {
      return "amount " + std::to_string(i + 1) + " is taken " +
             std::to_string(counts[i]) + " times, but its count is " +
             (count == kUnbounded ? "inf" : std::to_string(count));
    }
    if (__builtin_add_overflow(sum, Total{size} * counts[i], &sum)) {
      wraps += size > 0 ? 1 : -1;
    }
  }
  if (wraps != 0) return "the sum passes 128 bits and misses the target";
  if (sum != target) {
    return "the sum is " + ToString(sum) + ", not the target " +
           ToString(target);
  }
  return "";
}

}  // namespace smallsack::reference
