#include "lib/maxplus/groups.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

#include "lib/core/arithmetic.h"
#include "lib/prefix/select.h"
#include "smallsack/types.h"

namespace smallsack::internal {
namespace {

using Member = Group::Member;

// The items that have a copy within `capacity`, by rising size.
std::vector<std::size_t> OrderBySize(std::span<const Item> items,
                                     std::int64_t capacity) {
  std::vector<std::size_t> usable;
  std::int64_t largest = 0;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (items[i].count == 0 || items[i].size > capacity) continue;
    usable.push_back(i);
    largest = std::max(largest, items[i].size);
  }
  if (largest / 8 > std::ssize(usable)) {
    std::ranges::sort(usable, {}, [&](std::size_t i) { return items[i].size; });
    return usable;
  }
  std::vector<std::size_t> next(largest + 2);
  for (const std::size_t i : usable) ++next[items[i].size + 1];
  std::partial_sum(next.begin(), next.end(), next.begin());
  std::vector<std::size_t> order(usable.size());
  for (const std::size_t i : usable) order[next[items[i].size]++] = i;
  return order;
}

constexpr auto kMoreValuable = [](const Member& a, const Member& b) {
  return a.value != b.value ? a.value > b.value : a.item < b.item;
};

// Fills in `copies` and `members` from all items of the group's size.
void KeepTheBest(std::span<Member> candidates, Group& group) {
  Total available = 0;
  for (const Member& member : candidates) available += member.count;
  group.copies = std::min(Saturate(available), group.room / group.size);
  if (available > group.copies) {
    const std::size_t last =
        WeightedSelect(candidates, group.copies - 1, kMoreValuable,
                       [](const Member& member) { return member.count; });
    candidates = candidates.first(last + 1);
  }
  std::sort(candidates.begin(), candidates.end(), kMoreValuable);
  for (Member& member : candidates) {
    member.count = std::min(member.count, group.copies);
  }
  group.members.assign(candidates.begin(), candidates.end());
}

}  // namespace

std::vector<Group> GroupBySize(std::span<const Item> items,
                               std::int64_t capacity, std::int64_t max_copies) {
  std::vector<Group> groups;
  if (max_copies == 0) return groups;
  const std::vector<std::size_t> order = OrderBySize(items, capacity);
  std::vector<Member> candidates;
  for (auto next = order.begin(); next != order.end();) {
    const std::int64_t size = items[*next].size;
    candidates.clear();
    for (; next != order.end() && items[*next].size == size; ++next) {
      candidates.push_back({items[*next].value, items[*next].count, *next});
    }
    groups.push_back(
        {.size = size,
         .room = std::min(capacity, Saturate(Product(max_copies, size)))});
    KeepTheBest(candidates, groups.back());
  }
  return groups;
}

std::int64_t ReachWith(const Group& group, std::int64_t reach,
                       std::int64_t capacity) {
  return reach + std::min(group.copies * group.size,
                          std::min(capacity, group.room) - reach);
}

std::int64_t ReachOf(std::span<const Group> groups, std::int64_t reach,
                     std::int64_t capacity) {
  for (const Group& group : groups) reach = ReachWith(group, reach, capacity);
  return reach;
}

Total MagnitudeOf(std::span<const Group> groups) {
  // Filling the rooms with the smallest sizes first, fractions allowed, takes
  // the most copies.
  Total most_copies = 0;
  Total largest = 0;
  std::int64_t reach = 0;
  for (const Group& group : groups) {
    const std::int64_t next = ReachWith(group, reach, kInt64Max);
    most_copies += CeilDiv(next - reach, group.size);
    reach = next;
    largest = std::max({largest, Total{group.members.front().value},
                        -Total{group.members.back().value}});
  }
  return most_copies * largest;
}

}  // namespace smallsack::internal
