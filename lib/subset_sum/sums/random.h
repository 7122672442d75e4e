// The source of randomness of the engines.

#ifndef SMALLSACK_LIB_SUBSET_SUM_SUMS_RANDOM_H_
#define SMALLSACK_LIB_SUBSET_SUM_SUMS_RANDOM_H_

#include <bit>
#include <cstdint>
#include <random>

namespace smallsack::internal::subset {

using Random = std::mt19937_64;

// Uniform from `low` to `high`, both included.
inline std::int64_t Uniform(Random& random, std::int64_t low,
                            std::int64_t high) {
  return std::uniform_int_distribution<std::int64_t>(low, high)(random);
}

// The number of binary digits of `number`: 2^BitWidth(number) > number.
// Error bounds are sums of these.  Requires: number >= 0.
constexpr int BitWidth(std::int64_t number) {
  return static_cast<int>(std::bit_width(static_cast<std::uint64_t>(number)));
}

}  // namespace smallsack::internal::subset

#endif  // SMALLSACK_LIB_SUBSET_SUM_SUMS_RANDOM_H_
