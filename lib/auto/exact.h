// Exact arithmetic that the searches do once an item or once a state.

#ifndef SMALLSACK_LIB_AUTO_EXACT_H_
#define SMALLSACK_LIB_AUTO_EXACT_H_

#include <compare>
#include <cstdint>
#include <numeric>
#include <utility>

#include "lib/core/arithmetic.h"
#include "smallsack/types.h"

namespace smallsack::internal {

constexpr Total Magnitude(Total number) {
  return number < 0 ? -number : number;
}

// dividend / divisor by the narrowest instruction, which can be ten times as
// fast as the widest.  Requires: dividend >= 0, divisor > 0.
constexpr Total Quotient(Total dividend, Total divisor) {
  const Total bits = dividend | divisor;
  if (bits >> 32 == 0) {
    return static_cast<std::uint32_t>(dividend) /
           static_cast<std::uint32_t>(divisor);
  }
  return dividend / divisor;
}

// Requires: divisor, number >= 0. Quick where the divisor stays as it is.
constexpr std::int64_t CommonDivisor(std::int64_t divisor,
                                     std::int64_t number) {
  if (divisor != 0 && ((divisor | number) & (divisor - 1)) == 0)
    return divisor;  // A power of two.
  if (divisor != 0 && Quotient(number, divisor) * divisor == number) {
    return divisor;
  }
  return std::gcd(divisor, number);
}

// How many of `count` copies may move if each loses `loss` and together they
// may lose `allowance`.  Requires: all >= 0.
constexpr std::int64_t Affordable(std::int64_t count, Total loss,
                                  Total allowance) {
  if (loss > allowance) return 0;
  if (count <= 1 || loss == 0) return count;
  const Total copies = Quotient(allowance, loss);
  return copies < count ? static_cast<std::int64_t>(copies) : count;
}

// Compares a * b with c * d, in 192 bits.  Requires: b, d >= 0.
constexpr std::strong_ordering CompareProducts(Total a, std::int64_t b, Total c,
                                               std::int64_t d) {
  const auto product = [](Total wide, std::int64_t narrow) {
    const Total low = Total{static_cast<std::uint64_t>(wide)} * narrow;
    return std::pair(((wide >> 64) * narrow) + (low >> 64),
                     static_cast<std::uint64_t>(low));
  };
  return product(a, b) <=> product(c, d);
}

// Whether a * b >= c * d.  Requires: b, d >= 0.
constexpr bool ProductAtLeast(Total a, std::int64_t b, Total c,
                              std::int64_t d) {
  return std::is_gteq(CompareProducts(a, b, c, d));
}

constexpr bool ProductAtLeast(std::int64_t a, std::int64_t b, std::int64_t c,
                              std::int64_t d) {
  return Product(a, b) >= Product(c, d);
}

}  // namespace smallsack::internal

#endif  // SMALLSACK_LIB_AUTO_EXACT_H_
