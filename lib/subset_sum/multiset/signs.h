// From amounts of any sign and unbounded counts to a Multiset, and back.

#ifndef SMALLSACK_LIB_SUBSET_SUM_MULTISET_SIGNS_H_
#define SMALLSACK_LIB_SUBSET_SUM_MULTISET_SIGNS_H_

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "lib/subset_sum/multiset/multiset.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

// The same question with finite counts: each is cut to what some solution
// needs, if there is one.
struct FiniteAmounts {
  std::vector<Amount> amounts;
  // Whether an unbounded count was cut further, to fit 64 bits.
  bool clipped = false;
};

// Throws InputError for a negative count and for a size of -2^63.  Time: O(n).
void ValidateAmounts(std::span<const Amount> amounts);

// Requires: valid amounts.  Time: O(n).
FiniteAmounts MakeFinite(std::span<const Amount> amounts, std::int64_t target);

// Turns each negative amount round: all its copies count as taken, and a
// positive amount gives them back one by one. These come first, so that a
// prefix takes as few negative amounts as it can. Zeros are left out.
class PositiveForm {
 public:
  // With `mirrored`, sizes and targets change sign first: the tidier choice for
  // a negative target. Throws InputError if the total passes 126 bits.
  // Requires: valid amounts, finite counts.  Time: O(n).
  PositiveForm(std::span<const Amount> amounts, bool mirrored);

  [[nodiscard]] const Multiset& amounts() const { return amounts_; }

  // The target for amounts(), or unset if it is outside 0 to their total.
  [[nodiscard]] std::optional<Total> TargetFor(Total target) const;

  // Counts of the original amounts from counts of amounts().
  [[nodiscard]] Counts Restore(std::span<const std::int64_t> counts) const;

 private:
  Multiset amounts_;
  std::vector<std::size_t> origin_;
  std::size_t original_length_;
  std::size_t turned_length_ = 0;
  Total turned_total_ = 0;
  Total total_ = 0;
  int sign_;
};

// Throws std::logic_error unless `counts` solves the instance.
// Requires: the counts come from a PositiveForm of `amounts`.  Time: O(n).
void EnsureWitness(std::span<const Amount> amounts, Total target,
                   std::span<const std::int64_t> counts);

}  // namespace smallsack::internal::subset

#endif  // SMALLSACK_LIB_SUBSET_SUM_MULTISET_SIGNS_H_
