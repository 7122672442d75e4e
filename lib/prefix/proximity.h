// How far an optimum can be from the prefix (Lemma 2.1), and the copies that
// are left to decide. docs/knapsack.md has the proof.

#ifndef SMALLSACK_LIB_PREFIX_PROXIMITY_H_
#define SMALLSACK_LIB_PREFIX_PROXIMITY_H_

#include <cstdint>
#include <span>
#include <vector>

#include "lib/prefix/prefix.h"
#include "smallsack/types.h"

namespace smallsack::internal {

// The most copies, and their largest total size, that move in one direction.
struct Reach {
  std::int64_t copies = 0;
  std::int64_t size = 0;  // Saturates.
};

struct Proximity {
  Reach removed;
  Reach added;
};

// For each capacity from the prefix's own down to `depth` below it, the optima
// nearest to the prefix keep within these limits. Each side has fewer than s
// copies if depth < s, and at most s if depth = s.
//
// Requires: 0 <= depth <= the capacity.  Time: O(n).
Proximity ProximityOf(std::span<const Item> items, const Prefix& prefix,
                      std::int64_t depth);

// The instance that is left, item by item; counts may be zero.
struct Moves {
  std::vector<Item> removals;  // Copies of the prefix, with negated values.
  std::vector<Item> additions;
};

// Decides all copies beyond `proximity`. For depth <= s that leaves at most 2s
// of each item, within the paper's 4s.  Time: O(n).
Moves ReduceCounts(std::span<const Item> items, const Prefix& prefix,
                   const Proximity& proximity);

}  // namespace smallsack::internal

#endif  // SMALLSACK_LIB_PREFIX_PROXIMITY_H_
