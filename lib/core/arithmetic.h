// Exact integer arithmetic.

#ifndef SMALLSACK_LIB_CORE_ARITHMETIC_H_
#define SMALLSACK_LIB_CORE_ARITHMETIC_H_

#include <cstdint>
#include <limits>

#include "smallsack/types.h"

namespace smallsack::internal {

inline constexpr std::int64_t kInt64Max =
    std::numeric_limits<std::int64_t>::max();

// No total that the solvers accept is larger, so two of them can be added.
inline constexpr Total kTotalMax = (Total{1} << 126) - 1;

constexpr Total Product(std::int64_t a, std::int64_t b) { return Total{a} * b; }

// Division that rounds down and up, and the remainder of the former.
// Requires: divisor > 0.
template <typename T>
constexpr T FloorDiv(T dividend, T divisor) {
  return (dividend / divisor) - (dividend % divisor < 0 ? 1 : 0);
}

template <typename T>
constexpr T CeilDiv(T dividend, T divisor) {
  return (dividend / divisor) + (dividend % divisor > 0 ? 1 : 0);
}

template <typename T>
constexpr T FloorMod(T dividend, T divisor) {
  const T remainder = dividend % divisor;
  return remainder < 0 ? remainder + divisor : remainder;
}

// The nearest 64-bit number to `total`.  Requires: total >= 0.
constexpr std::int64_t Saturate(Total total) {
  return total < kInt64Max ? static_cast<std::int64_t>(total) : kInt64Max;
}

// Whether `a` has more value a unit of size than `b`.  Requires: sizes > 0.
constexpr bool MoreEfficient(const Item& a, const Item& b) {
  return Product(a.value, b.size) > Product(b.value, a.size);
}

}  // namespace smallsack::internal

#endif  // SMALLSACK_LIB_CORE_ARITHMETIC_H_
