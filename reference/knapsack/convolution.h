// The (max,+) convolution and Knapsack with equality, from their definitions.

#ifndef SMALLSACK_REFERENCE_KNAPSACK_CONVOLUTION_H_
#define SMALLSACK_REFERENCE_KNAPSACK_CONVOLUTION_H_

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "smallsack/types.h"

namespace smallsack::reference {

// An empty entry is minus infinity, and compares as such.
using Sequence = std::vector<std::optional<Total>>;

// Entry i is the largest a[j] + b[i - j]. As long as `a`.  Time: quadratic.
Sequence MaxPlusConvolution(const Sequence& a, const Sequence& b);

// Entry c, up to `capacity`, is the best value of a packing whose size is
// exactly c (Lemma 2.2). Values may be negative.
// Requires: sizes > 0, finite counts, capacity >= 0.  Time: O(n capacity^2).
Sequence EqualityTable(std::span<const Item> items, std::int64_t capacity);

}  // namespace smallsack::reference

#endif  // SMALLSACK_REFERENCE_KNAPSACK_CONVOLUTION_H_
