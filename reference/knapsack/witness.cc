#include "reference/knapsack/witness.h"

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>

#include "smallsack/types.h"

namespace smallsack::reference {
namespace {

// The sum of item.*field over all copies, or nothing if it passes 128 bits.
// A partial sum may wrap: the wraps are counted, and must cancel.
std::optional<Total> Sum(std::span<const Item> items,
                         std::int64_t Item::* field,
                         std::span<const std::int64_t> counts) {
  Total sum = 0;
  std::int64_t wraps = 0;
  for (std::size_t i = 0; i < items.size(); ++i) {
    const Total term = Total{items[i].*field} * counts[i];
    if (__builtin_add_overflow(sum, term, &sum)) wraps += term > 0 ? 1 : -1;
  }
  return wraps == 0 ? std::optional(sum) : std::nullopt;
}

std::string FaultInCounts(std::span<const Item> items,
                          std::span<const std::int64_t> counts) {
  if (counts.size() != items.size()) {
    return "there are " + std::to_string(counts.size()) + " counts for " +
           std::to_string(items.size()) + " items";
  }
  for (std::size_t i = 0; i < items.size(); ++i) {
    const std::int64_t stock = items[i].count;
    if (counts[i] >= 0 && (stock == kUnbounded || counts[i] <= stock)) continue;
    return "item " + std::to_string(i + 1) + " is taken " +
           std::to_string(counts[i]) + " times" +
           (counts[i] < 0 ? "" : ", but its count is " + std::to_string(stock));
  }
  return "";
}

}  // namespace

WitnessCheck CheckKnapsackWitness(std::span<const Item> items, Total capacity,
                                  std::span<const std::int64_t> counts,
                                  std::optional<Total> claimed_value,
                                  std::optional<Total> claimed_size) {
  WitnessCheck check{.fault = FaultInCounts(items, counts)};
  if (!check.fault.empty()) return check;
  const std::optional<Total> size = Sum(items, &Item::size, counts);
  const std::optional<Total> value = Sum(items, &Item::value, counts);
  if (!size) return {.fault = "the total size passes 128 bits"};
  if (!value) return {.fault = "the total value passes 128 bits"};
  check.size = *size;
  check.value = *value;
  if (*size > capacity) {
    check.fault = "the total size " + ToString(*size) +
                  " is over the capacity " + ToString(capacity);
  } else if (claimed_value && claimed_value != value) {
    check.fault = "the total value is " + ToString(*value) + ", not " +
                  ToString(*claimed_value);
  } else if (claimed_size && claimed_size != size) {
    check.fault = "the total size is " + ToString(*size) + ", not " +
                  ToString(*claimed_size);
  }
  return check;
}

}  // namespace smallsack::reference
