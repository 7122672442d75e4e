// The dense oracle of Lemma 2.4. Where the paper relies on the constants of
// Theorem 5.7, it proves for the instance at hand that the middle is full.

#ifndef SMALLSACK_LIB_SUBSET_SUM_DENSE_ORACLE_H_
#define SMALLSACK_LIB_SUBSET_SUM_DENSE_ORACLE_H_

#include <cstdint>
#include <optional>

#include "lib/subset_sum/dense/residues.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "lib/subset_sum/sums/small_sums.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

// The proof that, from `first_target` to half the total, a number is a subset
// sum exactly if its residue modulo `divisor` is that of a subset sum.
struct DenseMiddle {
  // The almost-divisor threshold at which the proof was found.
  std::int64_t threshold = 0;
  // d. The next three fields are in units of it.
  std::int64_t divisor = 1;
  // R and A. Their sums hold as many consecutive integers as the largest size,
  // from run_start on.
  Multiset small;
  std::int64_t run_start = 0;
  // G.
  Multiset greedy;
  Residues residues;
  Total first_target = 0;
};

class SumsOracle {
 public:
  // The budget of `small_sums` must outlive the oracle.
  // Time: O(n + s^(3/2) u^(1/2)) up to logarithmic factors.
  SumsOracle(MultisetView amounts, SmallSums& small_sums);

  // Whether `target`, any number, is a subset sum. A yes is certain, and a no
  // is wrong with a chance of at most error_bound().  Time: O(1).
  [[nodiscard]] bool Contains(Total target) const;

  // Copies that add up to `target` (Claim 5.11).
  // Requires: Contains(target).  Time: as the constructor.
  [[nodiscard]] Multiset Recover(Total target, SmallSums& small_sums) const;

  [[nodiscard]] double error_bound() const { return ends_.error_bound; }

  // Unset if the instance is not dense, and the table of the ends covers all.
  [[nodiscard]] const std::optional<DenseMiddle>& middle() const {
    return middle_;
  }

 private:
  [[nodiscard]] bool InMiddle(Total target) const {
    return middle_ && target >= middle_->first_target;
  }

  Multiset amounts_;
  Total total_;
  std::optional<DenseMiddle> middle_;
  // The sums below the middle. Complements give those above it.
  SumsTable ends_;
};

}  // namespace smallsack::internal::subset

#endif  // SMALLSACK_LIB_SUBSET_SUM_DENSE_ORACLE_H_
