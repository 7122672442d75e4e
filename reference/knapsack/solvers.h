// Knapsack by the methods that are easiest to believe. Totals must fit in 127
// bits; nothing here checks its requirements.

#ifndef SMALLSACK_REFERENCE_KNAPSACK_SOLVERS_H_
#define SMALLSACK_REFERENCE_KNAPSACK_SOLVERS_H_

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "smallsack/types.h"

namespace smallsack::reference {

// The copies taken of each item, and their totals.
struct Packing {
  std::vector<std::int64_t> counts;
  Total size = 0;
  Total value = 0;
};

// Calls `visit` with every choice of copies, whatever its size.
// Requires: finite counts.  Time: the product of (count + 1).
void ForEachPacking(std::span<const Item> items,
                    const std::function<void(const Packing&)>& visit);

// An optimal packing, or nothing if none fits. Sizes, values and the capacity
// may have any sign.  Requires: finite counts.
std::optional<Packing> EnumerateKnapsack(std::span<const Item> items,
                                         Total capacity);

// Bellman's table, one pass a copy: entry c is the optimum for the capacity c.
//
// Requires: sizes and capacity >= 0; a count is kUnbounded only with a positive
// size.  Time: capacity times the number of copies that fit.
std::vector<Total> BellmanTable(std::span<const Item> items,
                                std::int64_t capacity);

// Lawler's splitting of `count` copies into parcels of 1, 2, 4, ... copies and
// a rest, of which some add up to each number from 0 to `count` (Remark 1.4).
std::vector<std::int64_t> BinarySplit(std::int64_t count);

// BellmanTable with one pass a parcel.  Time: O(n capacity log capacity).
std::vector<Total> SplitBellmanTable(std::span<const Item> items,
                                     std::int64_t capacity);

// The maximal prefix solution: copies in order of falling value a unit of size,
// ties in input order, until one does not fit.
// Requires: sizes > 0, finite counts, capacity >= 0.
Packing SortedPrefix(std::span<const Item> items, Total capacity);

}  // namespace smallsack::reference

#endif  // SMALLSACK_REFERENCE_KNAPSACK_SOLVERS_H_
