#include "lib/subset_sum/auto/moves.h"

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <optional>

#include "lib/core/arithmetic.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

Pool::Pool(MultisetView amounts, PoolOrder order, Amount extra)
    : amounts_(amounts),
      extra_(extra),
      length_(amounts.size() + 1),
      index_(amounts.size()) {
  if (order == PoolOrder::kSpread) {
    // The golden section spreads best, and a coprime stride visits all.
    stride_ = (length_ * 618 / 1000) + 1;
    while (std::gcd(stride_, length_) != 1) ++stride_;
  }
}

std::optional<Move> Pool::Next() {
  while (true) {
    if (visited_ == length_) {
      if (round_is_empty_) return std::nullopt;
      visited_ = 0;
      dealt_ = (2 * dealt_) + 1;
      round_is_empty_ = true;
    }
    const std::size_t index = index_;
    index_ += stride_;
    while (index_ >= length_) index_ -= length_;
    ++visited_;
    const auto [size, count] =
        index < amounts_.size() ? amounts_[index] : extra_;
    if (count > dealt_) {
      round_is_empty_ = false;
      return Move{index, size, Saturate(std::min(dealt_ + 1, count - dealt_))};
    }
  }
}

std::optional<Move> Moves::Next() {
  for (const bool joins : {lean_ <= 0, lean_ > 0}) {
    std::optional<Move> move = (joins ? untaken_ : taken_).Next();
    if (!move) continue;
    if (!joins) move->copies = -move->copies;
    lean_ += Product(move->size, move->copies);
    return move;
  }
  return std::nullopt;
}

}  // namespace smallsack::internal::subset
