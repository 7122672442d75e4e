// The references, against enumeration and against answers worked by hand.

#include <gtest/gtest.h>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <random>
#include <string>
#include <vector>

#include "reference/knapsack/convolution.h"
#include "reference/knapsack/solvers.h"
#include "reference/knapsack/witness.h"
#include "smallsack/types.h"

namespace smallsack::reference {
namespace {

using Counts = std::vector<std::int64_t>;
constexpr std::int64_t kCapacity = 25;

std::vector<Item> RandomItems(int seed, int least_size) {
  std::mt19937 random(seed);
  const auto draw = [&](int low, int high) {
    return low + static_cast<int>(random() % (high - low + 1));
  };
  std::vector<Item> items(draw(0, 4));
  for (Item& item : items)
    item = {draw(least_size, 7), draw(-4, 9), draw(0, 5)};
  return items;
}

TEST(Enumeration, VisitsEachPackingOnce) {
  std::vector<Total> sizes;
  ForEachPacking({{{1, 0, 2}, {5, 0, 0}, {3, 0, 1}}},
                 [&](const Packing& p) { sizes.push_back(p.size); });
  EXPECT_TRUE(sizes == (std::vector<Total>{0, 1, 2, 3, 4, 5}));
}

TEST(Enumeration, TakesAnySigns) {
  const std::vector<Item> items = {{-3, -1, 2}, {4, 5, 2}};
  EXPECT_EQ(EnumerateKnapsack(items, 2)->counts, (Counts{2, 2}));
  EXPECT_EQ(EnumerateKnapsack(items, -3)->counts, (Counts{1, 0}));
  EXPECT_FALSE(EnumerateKnapsack(items, -7));
}

TEST(Tables, BellmanMatchesEnumeration) {
  for (int seed = 0; seed < 1000; ++seed) {
    const std::vector<Item> items = RandomItems(seed, 0);
    std::vector<Total> optima;
    for (std::int64_t c = 0; c <= kCapacity; ++c) {
      optima.push_back(EnumerateKnapsack(items, c)->value);
    }
    ASSERT_TRUE(BellmanTable(items, kCapacity) == optima) << seed;
    ASSERT_TRUE(SplitBellmanTable(items, kCapacity) == optima) << seed;
  }
}

TEST(Tables, EqualityTableMatchesEnumeration) {
  for (int seed = 0; seed < 1000; ++seed) {
    const std::vector<Item> items = RandomItems(seed, 1);
    Sequence best(kCapacity + 1);
    ForEachPacking(items, [&](const Packing& p) {
      if (p.size > kCapacity) return;
      best[p.size] = std::max(best[p.size], std::optional(p.value));
    });
    ASSERT_TRUE(EqualityTable(items, kCapacity) == best) << seed;
  }
}

TEST(Tables, TakeUnboundedCounts) {
  const std::vector<Item> items = {{3, 4, kUnbounded}, {2, 2, kUnbounded}};
  EXPECT_TRUE(BellmanTable(items, 11).back() == 14);
  EXPECT_TRUE(SplitBellmanTable(items, 11).back() == 14);
}

TEST(SortedPrefix, StopsAtTheFirstCopyThatDoesNotFit) {
  const std::vector<Item> items = {{1, 1, 9}, {4, 8, 3}, {2, 4, 1}, {1, 5, 1}};
  EXPECT_EQ(SortedPrefix(items, 12).counts, (Counts{0, 2, 0, 1}));
  EXPECT_EQ(SortedPrefix(items, 99).counts, (Counts{9, 3, 1, 1}));
}

TEST(Witness, SaysWhatIsWrong) {
  const std::vector<Item> items = {{3, 4, 2}, {-1, -1, kUnbounded}};
  const auto fault = [&](const Counts& counts, Total value, Total size) {
    return CheckKnapsackWitness(items, 4, counts, value, size).fault;
  };
  EXPECT_EQ(fault({2, 2}, 6, 4), "");
  EXPECT_EQ(fault({2}, 6, 4), "there are 1 counts for 2 items");
  EXPECT_EQ(fault({3, 9}, 3, 0), "item 1 is taken 3 times, but its count is 2");
  EXPECT_EQ(fault({0, -1}, 1, 1), "item 2 is taken -1 times");
  EXPECT_EQ(fault({2, 1}, 7, 5), "the total size 5 is over the capacity 4");
  EXPECT_EQ(fault({2, 2}, 7, 4), "the total value is 6, not 7");
  EXPECT_EQ(fault({2, 2}, 6, 3), "the total size is 4, not 3");
}

TEST(Witness, NeverWraps) {
  std::vector<Item> items(4, {INT64_MAX, 0, kUnbounded});
  EXPECT_EQ(CheckKnapsackWitness(items, 0, Counts(4, INT64_MAX)).fault,
            "the total size passes 128 bits");
  items.resize(8, {-INT64_MAX, 0, kUnbounded});
  EXPECT_EQ(CheckKnapsackWitness(items, 0, Counts(8, INT64_MAX), 0, 0).fault,
            "");
  items.assign(4, {0, INT64_MAX, kUnbounded});
  EXPECT_EQ(CheckKnapsackWitness(items, 0, Counts(4, INT64_MAX)).fault,
            "the total value passes 128 bits");
}

}  // namespace
}  // namespace smallsack::reference
