// Knapsack with multiplicities: the most valuable choice of copies whose total
// size is at most a capacity.
//
// Below, n is the number of items, s the largest size and v the largest value.
// The functions keep no state and may be called from several threads.

#ifndef SMALLSACK_KNAPSACK_H_
#define SMALLSACK_KNAPSACK_H_

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include "smallsack/types.h"

namespace smallsack {

enum class KnapsackAlgorithm : std::uint8_t {
  kAuto,         // The fastest exact method, with the theorems as a guarantee.
  kSmallSizes,   // Theorem 1.1: O(n + s^3) time, O(n + s^2) memory.
  kSmallValues,  // Theorem 1.2: O(n + v^3) time, O(n + v^2) memory.
};

// The state of a running solver: value <= optimum <= bound.
struct KnapsackProgress {
  Total value = 0;
  Total bound = 0;
};

struct KnapsackOptions {
  KnapsackAlgorithm algorithm = KnapsackAlgorithm::kAuto;
  Limits limits;
  // The most threads to use. The result does not depend on it.
  int threads = 1;
  // Called on the calling thread, about ten times a second.
  std::function<void(const KnapsackProgress&)> on_progress;
};

enum class KnapsackStatus : std::uint8_t {
  kOptimal,         // `counts` is an optimal solution.
  kLimit,           // `counts` is the best solution found before a limit.
  kUnboundedValue,  // Unbounded counts give solutions of every value.
  kInfeasible,      // The capacity is negative and no choice gets down to it.
};

struct KnapsackResult {
  KnapsackStatus status = KnapsackStatus::kOptimal;
  // The copies taken of each item, in input order, and their totals. Empty and
  // zero for kUnboundedValue and kInfeasible.
  std::vector<std::int64_t> counts;
  Total value = 0;
  Total size = 0;
  // No solution is worth more. Equal to `value` for kOptimal.
  Total bound = 0;
  // The method that finished, for people to read; the names may change.
  std::string algorithm;
  StopReason stop_reason = StopReason::kNone;
};

// Solves the instance exactly. Sizes, values and the capacity may be zero or
// negative. The solution is checked against `items` before it is returned.
//
// Throws InputError for a negative count, for fewer than one thread, and where
// the answer may need a count past 64 bits or a total past 126 bits.
// Time: O(n + min(s, v)^3) for kAuto.
KnapsackResult SolveKnapsack(std::span<const Item> items, std::int64_t capacity,
                             const KnapsackOptions& options = {});

// The optima of consecutive capacities.
struct KnapsackWindow {
  // solutions[i] solves the capacity first_capacity + i.
  std::int64_t first_capacity = 0;
  struct Change {
    std::size_t item = 0;
    std::int64_t copies = 0;  // Negative where copies are put back.
  };
  struct Solution {
    Total value = 0;
    Total size = 0;
    // The solution takes `base_counts` with these changes.
    std::vector<Change> changes;
  };
  std::vector<Solution> solutions;
  std::vector<std::int64_t> base_counts;
  // Unless kNone, a limit stopped the call and `solutions` is empty.
  StopReason stop_reason = StopReason::kNone;
};

// Solves every capacity from max(0, capacity - s) to `capacity` (Claim 4.1).
//
// Throws InputError for a negative size or capacity, for an unbounded
// objective, and as SolveKnapsack does.  Time: O(n + s^3).
KnapsackWindow SolveKnapsackWindow(std::span<const Item> items,
                                   std::int64_t capacity,
                                   const Limits& limits = {});

}  // namespace smallsack

#endif  // SMALLSACK_KNAPSACK_H_
