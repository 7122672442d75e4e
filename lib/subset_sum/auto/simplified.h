// An equivalent instance with nothing left that one pass can remove.

#ifndef SMALLSACK_LIB_SUBSET_SUM_AUTO_SIMPLIFIED_H_
#define SMALLSACK_LIB_SUBSET_SUM_AUTO_SIMPLIFIED_H_

#include <cstdint>
#include <optional>

#include "lib/subset_sum/multiset/multiset.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

// Cuts the counts to what the target can use, asks for the complement if that
// is smaller, and divides by the greatest common divisor.
class Simplified {
 public:
  // Requires: target >= 0.  Time: O(n log n).
  Simplified(MultisetView amounts, Total target);

  // Set if that settled it. Otherwise amounts() is Merged, Usable and not
  // empty, and the target is between 0 and its total.
  [[nodiscard]] std::optional<Answer> Settled() const;

  [[nodiscard]] const Multiset& amounts() const { return amounts_; }
  [[nodiscard]] Total target() const { return target_; }

  // The answer to the original instance from one to this.
  [[nodiscard]] Answer Restore(Answer answer) const;

 private:
  Multiset amounts_;
  Total target_;
  // What a solution is the complement of, if it is.
  std::optional<Multiset> whole_;
  std::int64_t divisor_ = 1;
  bool indivisible_ = false;
};

}  // namespace smallsack::internal::subset

#endif  // SMALLSACK_LIB_SUBSET_SUM_AUTO_SIMPLIFIED_H_
