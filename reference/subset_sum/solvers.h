// Naive Subset Sum solvers, short enough to verify by eye. Counts are finite
// and not negative throughout.

#ifndef SMALLSACK_REFERENCE_SUBSET_SUM_SOLVERS_H_
#define SMALLSACK_REFERENCE_SUBSET_SUM_SOLVERS_H_

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "smallsack/types.h"

namespace smallsack::reference {

// Tries every choice of counts and returns the first that adds up to `target`.
// Sizes may be zero or negative.  Time: O(the product of all count + 1).
std::optional<std::vector<std::int64_t>> SubsetSumByEnumeration(
    std::span<const Amount> amounts, Total target);

// Entry t says whether t is a subset sum, for t from 0 to `bound`.
// Requires: sizes >= 0, bound >= 0.  Time: O(n bound).
std::vector<bool> SubsetSumTable(std::span<const Amount> amounts,
                                 std::int64_t bound);

// Whether `target` is a subset sum, by balancing (D. Pisinger, "Linear time
// algorithms for knapsack problems with bounded weights", 1999).
// Requires: sizes >= 0.  Time: O(s N) for N copies, whatever the target.
bool SubsetSumByBalancing(std::span<const Amount> amounts, Total target);

// The set {a + b} of two sets, each given by its indicator.
// Requires: neither vector is empty.  Time: O(|left| |right|).
std::vector<bool> QuadraticSumset(const std::vector<bool>& left,
                                  const std::vector<bool>& right);

}  // namespace smallsack::reference

#endif  // SMALLSACK_REFERENCE_SUBSET_SUM_SOLVERS_H_
