// What a Knapsack algorithm receives, and where it keeps its answer.

#ifndef SMALLSACK_LIB_CORE_INCUMBENT_H_
#define SMALLSACK_LIB_CORE_INCUMBENT_H_

#include <cstdint>
#include <span>
#include <vector>

#include "smallsack/types.h"

namespace smallsack::internal {

// A Knapsack instance in standard form: sizes, values and counts are positive
// and finite, the capacity is not negative, and the total size and the total
// value of all copies are at most kTotalMax. Items may be larger than the
// capacity, there may be none, and all may fit.
struct Problem {
  std::span<const Item> items;
  Total capacity = 0;
};

// The best solution so far, with value <= optimum <= bound. An algorithm sets
// all three before it first spends from its Budget and keeps them true, so that
// they are the answer when a limit unwinds it. On return, value == bound.
struct Incumbent {
  std::vector<std::int64_t> counts;
  Total value = 0;
  Total bound = 0;
};

}  // namespace smallsack::internal

#endif  // SMALLSACK_LIB_CORE_INCUMBENT_H_
