#include "proofs_tests/knapsack/worlds.h"

#include <cstdint>
#include <utility>
#include <vector>

#include "reference/knapsack/solvers.h"

namespace smallsack::verify {
namespace {

std::int64_t TotalSize(const std::vector<Item>& items) {
  Total total = 0;
  for (const Item& item : items) total += Total{item.size} * item.count;
  return Clamp(total, 0, INT64_MAX);
}

}  // namespace

KnapsackInstance EveryInstance(Case& c, const Ranges& ranges) {
  KnapsackInstance instance;
  while (c.More(instance.items.size(), ranges.min_items, ranges.max_items)) {
    instance.items.push_back({c.Between(1, ranges.max_size),
                              c.Between(1, ranges.max_value),
                              c.Between(1, ranges.max_count)});
  }
  instance.capacity = c.Between(0, TotalSize(instance.items));
  return instance;
}

KnapsackInstance EverySize(Case& c, std::int64_t largest,
                           std::int64_t largest_value) {
  const std::int64_t per_size = c.Between(2, 2 * largest);
  const auto most = c.Pick<std::int64_t>({1, 4, 1000, 1'000'000'000'000'000});
  SeededChoices numbers(c.Draw(UINT16_MAX));
  KnapsackInstance instance;
  for (std::int64_t k = 0; k < per_size * largest; ++k) {
    instance.items.push_back({1 + (k % largest),
                              numbers.Between(1, largest_value),
                              numbers.Between(1, most)});
  }
  instance.capacity = TotalSize(instance.items) / 2;
  return instance;
}

KnapsackInstance EveryValue(Case& c, std::int64_t largest,
                            std::int64_t largest_size) {
  KnapsackInstance instance = EverySize(c, largest, largest_size);
  for (Item& item : instance.items) std::swap(item.size, item.value);
  instance.capacity = TotalSize(instance.items) / 2;
  return instance;
}

std::vector<Total> Optima(const KnapsackInstance& instance) {
  return reference::SplitBellmanTable(instance.items, instance.capacity);
}

bool BeatsThePrefix(const KnapsackInstance& instance, Total optimum) {
  return reference::SortedPrefix(instance.items, instance.capacity).value <
         optimum;
}

}  // namespace smallsack::verify
