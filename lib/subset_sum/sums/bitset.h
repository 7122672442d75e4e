// A set of the integers from 0 to a bound, one bit each.

#ifndef SMALLSACK_LIB_SUBSET_SUM_SUMS_BITSET_H_
#define SMALLSACK_LIB_SUBSET_SUM_SUMS_BITSET_H_

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "lib/core/budget.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

class Bitset {
 public:
  static constexpr std::int64_t kWordBits = 64;

  // The empty set. Its memory is held of `budget`, which must outlive it.
  // Requires: bound >= 0.
  Bitset(Total bound, Budget& budget);

  // The set {0}.
  static Bitset OfZero(Total bound, Budget& budget);

  [[nodiscard]] std::int64_t bound() const { return bound_; }

  // Any number may be asked.
  [[nodiscard]] bool Contains(std::int64_t number) const {
    return number >= 0 && number <= bound_ &&
           ((words_[number / kWordBits] >> (number % kWordBits)) & 1) != 0;
  }

  // Requires: 0 <= number <= bound().
  void Insert(std::int64_t number) {
    words_[number / kWordBits] |= std::uint64_t{1} << (number % kWordBits);
  }

  // The least member, or non-member, from `from` on; bound() + 1 if none.
  // Requires: from >= 0.
  [[nodiscard]] std::int64_t Next(std::int64_t from) const {
    return Scan(from, 0);
  }
  [[nodiscard]] std::int64_t NextAbsent(std::int64_t from) const {
    return Scan(from, ~std::uint64_t{0});
  }

  // The number of members, and the largest (-1 if none).
  [[nodiscard]] std::int64_t Count() const;
  [[nodiscard]] std::int64_t Largest() const;

  // Inserts member + shift for each member of `other`, up to bound().
  // Requires: shift >= 0.  Time: O(other.bound() / 64).
  void InsertShifted(const Bitset& other, std::int64_t shift, Budget& budget);

  // The words, lowest first. Who sets bits past the bound calls ClearPadding.
  [[nodiscard]] std::span<std::uint64_t> words() { return words_; }
  void ClearPadding();

 private:
  [[nodiscard]] std::int64_t Scan(std::int64_t from, std::uint64_t flip) const;

  Reservation memory_;
  std::int64_t bound_;
  // The last word is all padding: it takes the carry of a shift.
  std::vector<std::uint64_t> words_;
};

// Calls visit(member) for each member, in increasing order.
template <typename Visit>
void ForEachMember(const Bitset& set, Budget& budget, Visit visit) {
  constexpr std::int64_t kBatch = 1 << 10;
  std::int64_t visited = 0;
  for (std::int64_t a = set.Next(0); a <= set.bound(); a = set.Next(a + 1)) {
    if (++visited % kBatch == 0) budget.Spend(4 * kBatch);
    visit(a);
  }
}

// The work of one shift-or pass over `words` words.
std::int64_t ShiftOrWork(std::int64_t words);

// The start of the first run of `length` consecutive members, if any.
// Time: O(set.bound()).
std::optional<std::int64_t> FindRun(const Bitset& set, std::int64_t length);

}  // namespace smallsack::internal::subset

#endif  // SMALLSACK_LIB_SUBSET_SUM_SUMS_BITSET_H_
