// Multisets of positive sizes: both the instances and the witnesses of the
// Subset Sum algorithms.

#ifndef SMALLSACK_LIB_SUBSET_SUM_MULTISET_MULTISET_H_
#define SMALLSACK_LIB_SUBSET_SUM_MULTISET_MULTISET_H_

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "smallsack/types.h"

namespace smallsack::internal::subset {

// Sizes are positive, counts are finite and not negative, and the total size is
// at most kTotalMax. A size may be listed more than once.
using Multiset = std::vector<Amount>;
using MultisetView = std::span<const Amount>;

// The copies taken of each amount of a list, in its order.
using Counts = std::vector<std::int64_t>;

// What a method concludes about a target.
struct Answer {
  // Copies that add up to the target; unset for "no".
  std::optional<Multiset> chosen;
  std::string_view method;
  // The chance that "no" is wrong.
  double error_bound = 0;
};

// All of these take O(n) time, but those that merge: O(n log n).

Total TotalSize(MultisetView amounts);
Total TotalCopies(MultisetView amounts);
// 0 for the empty multiset.
std::int64_t LargestSize(MultisetView amounts);

// The same copies by increasing size, with no count of zero. A size is repeated
// only where its count would pass 64 bits.
Multiset Merged(MultisetView amounts);

// The copies that a sum of at most `bound` can use, with no count of zero.
// Requires: bound >= 0.
Multiset Usable(MultisetView amounts, Total bound);

// The first `copies` copies in the listed order, or all if there are fewer.
Multiset FirstCopies(MultisetView amounts, Total copies);

// The copies whose sizes `divisor` does not divide, and the others divided by
// it: the complement of X(d), and X(d)/d.
Multiset NonMultiples(MultisetView amounts, std::int64_t divisor);
Multiset Quotients(MultisetView amounts, std::int64_t divisor);

// Adds the copies of `part` to `whole`, their sizes multiplied by `factor`.
void Append(Multiset& whole, MultisetView part, std::int64_t factor = 1);

// `part` as counts of `whole`, whose earlier amounts are used first. Unset if
// `whole` lacks some copy.
std::optional<Counts> CountsIn(MultisetView whole, MultisetView part);

// The multiset that takes counts[i] copies of amounts[i].
Multiset Taken(MultisetView amounts, std::span<const std::int64_t> counts);

// `whole` less `part`, in the same order.  Requires: `whole` holds `part`.
Multiset Without(MultisetView whole, MultisetView part);

// Lawler's binary splitting: pieces of 1, 2, 4, ... copies of each amount and a
// rest, so that taking or leaving each piece gives every count.
// Time: O(n log u).
Multiset BinaryPieces(MultisetView amounts);

}  // namespace smallsack::internal::subset

#endif  // SMALLSACK_LIB_SUBSET_SUM_MULTISET_MULTISET_H_
