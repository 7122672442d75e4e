// Checks a claimed Knapsack solution. Any numbers are safe to pass.

#ifndef SMALLSACK_REFERENCE_KNAPSACK_WITNESS_H_
#define SMALLSACK_REFERENCE_KNAPSACK_WITNESS_H_

#include <cstdint>
#include <optional>
#include <span>
#include <string>

#include "smallsack/types.h"

namespace smallsack::reference {

struct WitnessCheck {
  // What is wrong, for people to read; items are numbered from 1. Empty if the
  // counts are a feasible solution with the claimed totals.
  std::string fault;
  // The true totals; zero if a count is wrong or a total passes 128 bits.
  Total size = 0;
  Total value = 0;
};

// Checks that `counts` takes from 0 to item.count copies of each item, fits the
// capacity, and has the value and size that are claimed, if any. It says
// nothing of optimality.  Time: O(n).
WitnessCheck CheckKnapsackWitness(std::span<const Item> items, Total capacity,
                                  std::span<const std::int64_t> counts,
                                  std::optional<Total> claimed_value = {},
                                  std::optional<Total> claimed_size = {});

}  // namespace smallsack::reference

#endif  // SMALLSACK_REFERENCE_KNAPSACK_WITNESS_H_
