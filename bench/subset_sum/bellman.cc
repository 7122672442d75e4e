#include "bench/subset_sum/bellman.h"

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "lib/subset_sum/multiset/multiset.h"
#include "lib/subset_sum/sums/shift_or.h"
#include "smallsack/types.h"

namespace smallsack::bench {

namespace subset = internal::subset;

std::vector<std::uint64_t> BellmanTable(std::span<const Amount> amounts,
                                        std::int64_t bound) {
  std::vector<std::uint64_t> table((bound / 64) + 1);
  table[0] = 1;
  std::int64_t reach = 0;
  for (const auto [size, copies] :
       subset::BinaryPieces(subset::Usable(amounts, bound))) {
    const std::int64_t shift = size * copies;
    reach = std::min(reach + shift, bound);
    subset::ShiftOr(&table[shift / 64], table.data(),
                    (reach / 64) + 1 - (shift / 64),
                    static_cast<int>(shift % 64));
  }
  return table;
}

}  // namespace smallsack::bench
