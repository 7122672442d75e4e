#include "lib/subset_sum/sums/bitset_engine.h"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>

#include "lib/core/budget.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "lib/subset_sum/sums/bitset.h"
#include "lib/subset_sum/sums/shift_or.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

Bitset SumsByShiftOr(MultisetView amounts, std::int64_t bound, Budget& budget) {
  constexpr std::int64_t kBits = Bitset::kWordBits;
  Bitset sums = Bitset::OfZero(bound, budget);
  const std::span<std::uint64_t> words = sums.words();
  // No sum so far is above `reach`, and the words from `open` on are full.
  std::int64_t reach = 0;
  std::int64_t open = (bound / kBits) + 1;
  for (const auto [size, count] : amounts) {
    for (std::int64_t used = 0; used < count;) {
      const std::int64_t copies = std::min(used + 1, count - used);
      const std::int64_t shift = size * copies;
      used += copies;
      reach = std::min(reach + shift, bound);
      const std::int64_t length =
          std::min(open, (reach / kBits) + 1) - (shift / kBits);
      budget.Spend(ShiftOrWork(std::max<std::int64_t>(length, 0)));
      // A piece that adds nothing leaves the sums closed under adding the size.
      if (length <= 0 || !ShiftOr(&words[shift / kBits], words.data(), length,
                                  static_cast<int>(shift % kBits))) {
        break;
      }
      while (open > 0 && ~words[open - 1] == 0) --open;
    }
  }
  sums.ClearPadding();
  return sums;
}

Total ShiftOrSumsWork(MultisetView amounts, std::int64_t bound) {
  Total work = bound / Bitset::kWordBits;
  Total reach = 0;
  for (const auto [size, count] : amounts) {
    reach = std::min<Total>(reach + (Total{size} * count), bound);
    work += Total{std::bit_width(static_cast<std::uint64_t>(count))} *
            ShiftOrWork(static_cast<std::int64_t>(reach) / Bitset::kWordBits);
  }
  return work;
}

}  // namespace smallsack::internal::subset
