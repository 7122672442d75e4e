// The references are tested too: each against enumeration.

#include <gtest/gtest.h>

#include <cstdint>
#include <random>
#include <vector>

#include "reference/subset_sum/solvers.h"
#include "reference/subset_sum/witness.h"
#include "smallsack/types.h"

namespace smallsack::reference {
namespace {

using Amounts = std::vector<Amount>;
using Counts = std::vector<std::int64_t>;

TEST(SubsetSumReference, TableAndBalancingAgreeWithEnumeration) {
  std::mt19937 random(1);
  for (int round = 0; round < 400; ++round) {
    Amounts amounts(random() % 6);
    std::int64_t total = 0;
    for (auto& [size, count] : amounts) {
      size = random() % 14;
      count = random() % 4;
      total += size * count;
    }
    const std::vector<bool> table = SubsetSumTable(amounts, total + 1);
    EXPECT_FALSE(SubsetSumByBalancing(amounts, -1));
    for (std::int64_t target = 0; target <= total + 1; ++target) {
      const auto counts = SubsetSumByEnumeration(amounts, target);
      ASSERT_EQ(table[target], counts.has_value());
      ASSERT_EQ(SubsetSumByBalancing(amounts, target), counts.has_value());
      if (counts) {
        ASSERT_EQ(CheckSubsetSumWitness(amounts, target, *counts), "");
      }
    }
  }
}

TEST(SubsetSumReference, EnumerationTakesNegativeSizes) {
  const Amounts amounts = {{5, 1}, {-3, 2}};
  EXPECT_EQ(SubsetSumByEnumeration(amounts, -1), (Counts{1, 2}));
  EXPECT_FALSE(SubsetSumByEnumeration(amounts, 1));
}

TEST(SubsetSumReference, SumsetAddsEveryPair) {
  EXPECT_EQ(QuadraticSumset({true, false, true}, {false, true}),
            (std::vector<bool>{false, true, false, true}));
}

TEST(SubsetSumWitness, NamesEachFault) {
  const Amounts amounts = {{5, 1}, {-3, kUnbounded}};
  EXPECT_EQ(CheckSubsetSumWitness(amounts, -4, Counts{1, 3}), "");
  EXPECT_EQ(CheckSubsetSumWitness(amounts, 5, Counts{1}),
            "there are 1 counts for 2 amounts");
  EXPECT_EQ(CheckSubsetSumWitness(amounts, 10, Counts{2, 0}),
            "amount 1 is taken 2 times, but its count is 1");
  EXPECT_EQ(CheckSubsetSumWitness(amounts, 3, Counts{0, -1}),
            "amount 2 is taken -1 times, but its count is inf");
  EXPECT_EQ(CheckSubsetSumWitness(amounts, 3, Counts{1, 1}),
            "the sum is 2, not the target 3");
}

TEST(SubsetSumWitness, IsExactPast128Bits) {
  constexpr std::int64_t kHuge = std::int64_t{1} << 62;
  Amounts amounts(16, {kHuge, kHuge});  // Their sum wraps to 0.
  EXPECT_NE(CheckSubsetSumWitness(amounts, 0, Counts(16, kHuge)), "");
  amounts.resize(32, {-kHuge, kHuge});
  EXPECT_EQ(CheckSubsetSumWitness(amounts, 0, Counts(32, kHuge)), "");
}

}  // namespace
}  // namespace smallsack::reference
