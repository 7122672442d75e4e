#include "lib/subset_sum/dense/primes.h"

#include <cstdint>
#include <iterator>
#include <map>
#include <span>
#include <vector>

#include "lib/core/budget.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {
namespace {

std::vector<std::int64_t> PrimeFactors(std::int64_t number,
                                       std::span<const std::int64_t> primes) {
  std::vector<std::int64_t> factors;
  for (const std::int64_t prime : primes) {
    if (prime > number / prime) break;
    if (number % prime == 0) factors.push_back(prime);
    while (number % prime == 0) number /= prime;
  }
  if (number > 1) factors.push_back(number);
  return factors;
}

}  // namespace

std::vector<std::int64_t> PrimesUpTo(std::int64_t limit, Budget& budget) {
  const Reservation memory(budget, limit);
  std::vector<bool> composite(limit + 1);
  std::vector<std::int64_t> primes;
  for (std::int64_t number = 2; number <= limit; ++number) {
    if (composite[number]) continue;
    primes.push_back(number);
    for (std::int64_t i = 2 * number; i <= limit; i += number) {
      composite[i] = true;
    }
    budget.Spend(limit / number);
  }
  return primes;
}

std::vector<std::int64_t> MajorityPrimes(MultisetView sample, Budget& budget) {
  // Any limit of at least the square root will do.
  std::int64_t limit = 1;
  while (Total{limit} * limit < LargestSize(sample)) limit *= 2;
  const std::vector<std::int64_t> primes = PrimesUpTo(limit, budget);

  std::map<std::int64_t, Total> multiples;
  for (const auto [size, count] : sample) {
    for (const std::int64_t prime : PrimeFactors(size, primes)) {
      multiples[prime] += count;
    }
    budget.Spend(10 * std::ssize(primes));
  }
  const Total copies = TotalCopies(sample);
  std::vector<std::int64_t> majority;
  for (const auto& [prime, divided] : multiples) {
    if (2 * divided >= copies) majority.push_back(prime);
  }
  return majority;
}

}  // namespace smallsack::internal::subset
