// Exact sumsets, with witnesses.

#ifndef SMALLSACK_LIB_SUBSET_SUM_SUMS_SUMSET_H_
#define SMALLSACK_LIB_SUBSET_SUM_SUMS_SUMSET_H_

#include <cstdint>
#include <optional>

#include "lib/core/budget.h"
#include "lib/subset_sum/sums/bitset.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

enum class SumsetMethod : std::uint8_t {
  kCheapest,
  kTransform,  // A product of indicator polynomials.
  kShiftOr,    // One pass over a set for each member of the other.
};

// The sums a + b up to `bound`, for a in `left` and b in `right`.
// Requires: bound >= 0.  Time: O(m log m) for sets up to m.
Bitset Sumset(const Bitset& left, const Bitset& right, std::int64_t bound,
              Budget& budget, SumsetMethod method = SumsetMethod::kCheapest);

// The work of the transform for two sets of `range` integers together, and the
// memory it needs.
Total SumsetWork(Total range);
Total SumsetBytes(Total range);

// The least a in `left` with sum - a in `right`, if any.  Time: O(sum).
std::optional<std::int64_t> SumsetWitness(const Bitset& left,
                                          const Bitset& right, std::int64_t sum,
                                          Budget& budget);

}  // namespace smallsack::internal::subset

#endif  // SMALLSACK_LIB_SUBSET_SUM_SUMS_SUMSET_H_
