#include "reference/knapsack/solvers.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <numeric>
#include <optional>
#include <span>
#include <vector>

#include "smallsack/types.h"

namespace smallsack::reference {
namespace {

void Take(std::span<const Item> items, std::size_t i, std::int64_t copies,
          Packing& packing) {
  packing.counts[i] += copies;
  packing.size += Total{items[i].size} * copies;
  packing.value += Total{items[i].value} * copies;
}

std::int64_t CopiesThatFit(const Item& item, std::int64_t capacity) {
  if (item.size == 0) return item.count;
  if (item.count == kUnbounded) return capacity / item.size;
  return std::min(item.count, capacity / item.size);
}

// Offers `copies` of the item, all or none, to every capacity.
void Offer(const Item& item, std::int64_t copies, std::vector<Total>& best) {
  const std::int64_t size = item.size * copies;
  const Total value = Total{item.value} * copies;
  for (std::int64_t c = std::ssize(best) - 1; c >= size; --c) {
    best[c] = std::max(best[c], best[c - size] + value);
  }
}

}  // namespace

void ForEachPacking(std::span<const Item> items,
                    const std::function<void(const Packing&)>& visit) {
  Packing packing{.counts = std::vector<std::int64_t>(items.size())};
  while (true) {
    visit(packing);
    std::size_t i = 0;
    for (; i < items.size() && packing.counts[i] == items[i].count; ++i) {
      Take(items, i, -items[i].count, packing);
    }
    if (i == items.size()) return;
    Take(items, i, 1, packing);
  }
}

std::optional<Packing> EnumerateKnapsack(std::span<const Item> items,
                                         Total capacity) {
  std::optional<Packing> best;
  ForEachPacking(items, [&](const Packing& packing) {
    if (packing.size <= capacity && (!best || packing.value > best->value)) {
      best = packing;
    }
  });
  return best;
}

std::vector<Total> BellmanTable(std::span<const Item> items,
                                std::int64_t capacity) {
  std::vector<Total> best(capacity + 1);
  for (const Item& item : items) {
    for (std::int64_t left = CopiesThatFit(item, capacity); left > 0; --left) {
      Offer(item, 1, best);
    }
  }
  return best;
}

std::vector<std::int64_t> BinarySplit(std::int64_t count) {
  std::vector<std::int64_t> parcels;
  for (Total power = 1; count > 0; power *= 2) {
    parcels.push_back(static_cast<std::int64_t>(std::min<Total>(power, count)));
    count -= parcels.back();
  }
  return parcels;
}

std::vector<Total> SplitBellmanTable(std::span<const Item> items,
                                     std::int64_t capacity) {
  std::vector<Total> best(capacity + 1);
  for (const Item& item : items) {
    for (std::int64_t copies : BinarySplit(CopiesThatFit(item, capacity))) {
      Offer(item, copies, best);
    }
  }
  return best;
}

Packing SortedPrefix(std::span<const Item> items, Total capacity) {
  std::vector<std::size_t> order(items.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](auto a, auto b) {
    return Total{items[a].value} * items[b].size >
           Total{items[b].value} * items[a].size;
  });
  Packing prefix{.counts = std::vector<std::int64_t>(items.size())};
  for (const std::size_t i : order) {
    const Total fit = (capacity - prefix.size) / items[i].size;
    const Total copies = std::min<Total>(fit, items[i].count);
    Take(items, i, static_cast<std::int64_t>(copies), prefix);
    if (copies < items[i].count) break;
  }
  return prefix;
}

}  // namespace smallsack::reference
