// Small changes to a partial solution, for the searches that close its gap.

#ifndef SMALLSACK_LIB_SUBSET_SUM_AUTO_MOVES_H_
#define SMALLSACK_LIB_SUBSET_SUM_AUTO_MOVES_H_

#include <cstddef>
#include <cstdint>
#include <optional>

#include "lib/subset_sum/multiset/multiset.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

// Copies of one amount that join the solution, or leave it.
struct Move {
  // The place in its pool; the pool's length stands for the extra amount.
  std::size_t index = 0;
  std::int64_t size = 0;
  // Negative for copies that leave.
  std::int64_t copies = 0;
};

enum class PoolOrder : std::uint8_t {
  kListed,
  // In long strides, so that a sorted pool gives sizes of all kinds.
  kSpread,
};

// Deals the copies of a pool: one of each amount, then two, then four, and so
// on. It never deals more copies than there are.
class Pool {
 public:
  // The pool is `amounts`, which must outlive it, and `extra`.
  Pool(MultisetView amounts, PoolOrder order, Amount extra = {1, 0});

  // Time: O(1) while the first round lasts, then O(n) at worst.
  std::optional<Move> Next();

 private:
  MultisetView amounts_;
  Amount extra_;
  std::size_t length_;
  std::size_t stride_ = 1;
  std::size_t index_;
  std::size_t visited_ = 0;
  // The copies of each amount that earlier rounds dealt, at most.
  Total dealt_ = 0;
  bool round_is_empty_ = true;
};

// Draws moves from two pools so that the gap stays near the middle of what the
// moves can add up to, where their sums are densest.
class Moves {
 public:
  Moves(const Pool& taken, const Pool& untaken, Total gap)
      : taken_(taken), untaken_(untaken), lean_(-2 * gap) {}

  // Unset when both pools are empty.
  std::optional<Move> Next();

 private:
  Pool taken_;
  Pool untaken_;
  // The sum of all moves so far, less twice the gap.
  Total lean_;
};

}  // namespace smallsack::internal::subset

#endif  // SMALLSACK_LIB_SUBSET_SUM_AUTO_MOVES_H_
