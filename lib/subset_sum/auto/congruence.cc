#include "lib/subset_sum/auto/congruence.h"

#include <cstdint>
#include <utility>

#include "lib/core/arithmetic.h"
#include "smallsack/types.h"

namespace smallsack::internal {

std::int64_t InverseModulo(std::int64_t number, std::int64_t modulus) {
  // Each remainder is its factor times `number`, modulo `modulus`.
  std::pair<Total, Total> remainders = {modulus, number % modulus};
  std::pair<Total, Total> factors = {0, 1};
  while (remainders.second != 0) {
    const Total quotient = remainders.first / remainders.second;
    remainders = {remainders.second, remainders.first % remainders.second};
    factors = {factors.second, factors.first - (quotient * factors.second)};
  }
  return static_cast<std::int64_t>(FloorMod<Total>(factors.first, modulus));
}

}  // namespace smallsack::internal
