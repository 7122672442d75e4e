// The candidate set of Lemma 5.1: the sums of bundles near the prefix.

#ifndef SMALLSACK_LIB_SUBSET_SUM_BUNDLED_CANDIDATES_H_
#define SMALLSACK_LIB_SUBSET_SUM_BUNDLED_CANDIDATES_H_

#include <algorithm>
#include <cstdint>

#include "lib/subset_sum/multiset/multiset.h"
#include "lib/subset_sum/sums/bitset.h"
#include "lib/subset_sum/sums/small_sums.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

// How far the sum of the bundles must move from the prefix's, at most, each
// way.
Total CandidateRadius(std::int64_t largest_size, std::int64_t bundle_size);

// Sums of the bundles of `amounts`. If `target` is a subset sum, then for one
// of them, t', target - bundle_size * t' is a sum of the loose copies, but for
// a chance of error_bound().
class Candidates {
 public:
  // The budget of `small_sums` must outlive the object.
  // Requires: target >= 0, bundle_size >= 1.
  // Time: O(n + s^2 / bundle_size) up to logarithmic factors.
  Candidates(MultisetView amounts, Total target, std::int64_t bundle_size,
             SmallSums& small_sums);

  // The sum of the prefix's bundles, itself a candidate.
  [[nodiscard]] Total centre() const { return centre_; }

  // No candidate is further from the centre.
  [[nodiscard]] std::int64_t radius() const {
    return std::max(added_.sums.bound(), removed_.sums.bound());
  }

  // Whether centre() + offset is a candidate.  Time: O(1).
  [[nodiscard]] bool Contains(std::int64_t offset) const {
    return differences_.Contains(offset + removed_.sums.bound());
  }

  // Bundles that add up to centre() + offset.  Requires: Contains(offset).
  [[nodiscard]] Multiset Recover(std::int64_t offset,
                                 SmallSums& small_sums) const;

  [[nodiscard]] double error_bound() const {
    return added_.error_bound + removed_.error_bound;
  }

 private:
  Multiset taken_;     // A-minus.
  Multiset untaken_;   // A-plus.
  Total centre_;       // t_p.
  SumsTable added_;    // S-plus, with 0.
  SumsTable removed_;  // S-minus, with 0.
  // bound - b for b in S-minus, and its sumset with S-plus.
  Bitset mirrored_;
  Bitset differences_;
};

}  // namespace smallsack::internal::subset

#endif  // SMALLSACK_LIB_SUBSET_SUM_BUNDLED_CANDIDATES_H_
