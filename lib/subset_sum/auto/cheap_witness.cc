#include "lib/subset_sum/auto/cheap_witness.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <optional>
#include <utility>
#include <vector>

#include "lib/core/arithmetic.h"
#include "lib/core/budget.h"
#include "lib/subset_sum/auto/moves.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "lib/subset_sum/multiset/prefix.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {
namespace {

constexpr int kMostMoves = 64;
constexpr int kMostSteps = 1 << 13;
// The gap and all moves together then fit 64 bits.
constexpr std::int64_t kLargestMove = std::int64_t{1} << 56;

// Two sets of points that grow towards each other: one from 0 by adding moves,
// one from the gap by undoing them. A point of both closes the gap.
class Frontiers {
 public:
  explicit Frontiers(std::int64_t gap) {
    Insert(0, {0, 0});
    Insert(1, {gap, 0});
  }

  [[nodiscard]] bool HasRoom() const {
    return 2 * std::min(lengths_[0], lengths_[1]) <= kSideLength &&
           steps_ < kMostSteps;
  }
  [[nodiscard]] int steps() const { return steps_; }

  // Offers move number `number` to the smaller side. Returns the moves that
  // close the gap, one bit each, or 0.  Requires: HasRoom().
  std::uint64_t Grow(int number, std::int64_t change) {
    const int side = lengths_[0] <= lengths_[1] ? 0 : 1;
    const int length = lengths_[side];
    steps_ += length;
    for (int i = 0; i < length; ++i) {
      const Point& from = points_[(side * kSideLength) + i];
      const Point to = {from.at + (side == 0 ? change : -change),
                        from.moves | (std::uint64_t{1} << number)};
      if (const Point* met = Insert(side, to)) return met->moves | to.moves;
    }
    return 0;
  }

 private:
  struct Point {
    std::int64_t at;
    std::uint64_t moves;
  };

  static constexpr int kSideLength = 1 << 11;
  static constexpr int kSlotBits = 13;

  // Adds the point if it is new. Returns the other side's point there, if any.
  const Point* Insert(int side, const Point& point) {
    std::size_t slot =
        (static_cast<std::uint64_t>(point.at) * 0x9E3779B97F4A7C15) >>
        (64 - kSlotBits);
    for (; slots_[slot] != 0; slot = (slot + 1) % slots_.size()) {
      const int index = slots_[slot] - 1;
      if (points_[index].at == point.at) {
        return index / kSideLength == side ? nullptr : &points_[index];
      }
    }
    const int index = (side * kSideLength) + lengths_[side]++;
    points_[index] = point;
    slots_[slot] = static_cast<std::uint16_t>(index + 1);
    return nullptr;
  }

  // Left uninitialized: most of it is never touched.
  std::array<Point, std::size_t{2} * kSideLength> points_;
  // A hash table of 1 + the index of a point.
  std::array<std::uint16_t, 1 << kSlotBits> slots_ = {};
  std::array<int, 2> lengths_ = {};
  int steps_ = 0;
};

// Moves that add up to `gap`; none if the search gives up.
std::vector<Move> CloseGap(Moves moves, std::int64_t gap, Budget& budget) {
  // On the stack: on the heap, its 80 kB would cost page faults in each call.
  Frontiers frontiers(gap);
  std::array<Move, kMostMoves> offered;
  std::uint64_t closing = 0;
  for (int i = 0; i < kMostMoves && closing == 0 && frontiers.HasRoom(); ++i) {
    const std::optional<Move> move = moves.Next();
    if (!move) break;
    const Total change = Product(move->size, move->copies);
    if (change > kLargestMove || change < -kLargestMove) continue;
    offered[i] = *move;
    closing = frontiers.Grow(i, static_cast<std::int64_t>(change));
  }
  budget.Spend(5 * std::int64_t{frontiers.steps()});
  std::vector<Move> chosen;
  chosen.reserve(std::popcount(closing));
  for (; closing != 0; closing &= closing - 1) {
    chosen.push_back(offered[std::countr_zero(closing)]);
  }
  return chosen;
}

}  // namespace

std::optional<Counts> WitnessNearPrefix(MultisetView amounts, Total target,
                                        Budget& budget) {
  if (target < 0) return std::nullopt;
  auto [counts, cut, gap] = TakePrefix(amounts, target);
  budget.Spend(std::ssize(amounts));
  if (gap == 0) return std::move(counts);
  if (cut == amounts.size() || gap > kLargestMove) return std::nullopt;

  // The break amount has copies on both sides.
  const auto [size, count] = amounts[cut];
  const MultisetView after = amounts.subspan(cut + 1);
  const Pool taken(amounts.first(cut), PoolOrder::kSpread, {size, counts[cut]});
  const Pool untaken(after, PoolOrder::kSpread, {size, count - counts[cut]});
  const std::vector<Move> closing = CloseGap(
      Moves(taken, untaken, gap), static_cast<std::int64_t>(gap), budget);
  if (closing.empty()) return std::nullopt;
  for (const Move& move : closing) {
    const std::size_t joining =
        move.index < after.size() ? cut + 1 + move.index : cut;
    counts[move.copies < 0 ? move.index : joining] += move.copies;
  }
  return std::move(counts);
}

}  // namespace smallsack::internal::subset
