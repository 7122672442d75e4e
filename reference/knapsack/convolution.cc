#include "reference/knapsack/convolution.h"

#include <cstddef>
#include <cstdint>
#include <span>

#include "smallsack/types.h"

namespace smallsack::reference {

Sequence MaxPlusConvolution(const Sequence& a, const Sequence& b) {
  Sequence best(a.size());
  for (std::size_t k = 0; k < b.size(); ++k) {
    for (std::size_t j = 0; b[k] && j + k < a.size(); ++j) {
      if (a[j] && best[j + k] < *a[j] + *b[k]) best[j + k] = *a[j] + *b[k];
    }
  }
  return best;
}

Sequence EqualityTable(std::span<const Item> items, std::int64_t capacity) {
  Sequence best(capacity + 1);
  best[0] = 0;
  for (const Item& item : items) {
    Sequence alone(capacity + 1);
    for (std::int64_t k = 0; k <= item.count && k <= capacity / item.size;
         ++k) {
      alone[k * item.size] = Total{item.value} * k;
    }
    best = MaxPlusConvolution(best, alone);
  }
  return best;
}

}  // namespace smallsack::reference
