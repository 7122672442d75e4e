// The coefficient of x^t in F = the product of (1 + x^size + ... +
// x^(count size)) is the number of ways to reach t. The logarithm of F is a sum
// of harmonic series that can be written down, and Newton's iteration gives F
// back. Below, D is the operator x d/dx.

#include "lib/subset_sum/sums/exponential.h"

#include <NTL/ZZ.h>
#include <NTL/lzz_pX.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "lib/core/arithmetic.h"
#include "lib/core/budget.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "lib/subset_sum/sums/bitset.h"
#include "lib/subset_sum/sums/polynomial.h"
#include "lib/subset_sum/sums/random.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {
namespace {

constexpr int kFewestPrimeBits = 6;
constexpr int kMostPrimeBits = NTL_SP_NBITS;

struct PrimePlan {
  int bits = 0;
  int rounds = 0;
};

// A number of ways has at most `digits` bits, so a random prime of b bits
// divides it with a chance below digits * 2^(2 - b). Primes must also be above
// the bound, for the series to exist.
PrimePlan PlanPrimes(MultisetView amounts, std::int64_t bound,
                     int error_exponent) {
  std::int64_t digits = 0;
  for (const Amount& amount : amounts) digits += BitWidth(amount.count);
  // There are no more ways than partitions of the bound.
  digits = std::min(digits, 4 * (NTL::SqrRoot(bound) + 1));
  const int lost_bits = 2 + BitWidth(digits);
  const int rounds = CeilDiv(error_exponent, kMostPrimeBits - lost_bits);
  return {.bits = std::max({lost_bits + CeilDiv(error_exponent, rounds),
                            BitWidth(bound) + 1, kFewestPrimeBits}),
          .rounds = rounds};
}

// The Miller-Rabin test with these bases is exact below 2^64.
bool IsPrime(std::int64_t number) {
  constexpr std::array<std::int64_t, 12> kBases = {2,  3,  5,  7,  11, 13,
                                                   17, 19, 23, 29, 31, 37};
  for (const std::int64_t base : kBases) {
    if (number % base == 0) return number == base;
  }
  return std::ranges::none_of(kBases, [number](std::int64_t base) {
    return NTL::MillerWitness(NTL::ZZ(number), NTL::ZZ(base)) != 0;
  });
}

std::int64_t RandomPrime(int bits, Random& random) {
  const std::int64_t least = std::int64_t{1} << (bits - 1);
  while (true) {
    const std::int64_t number = Uniform(random, least, (2 * least) - 1);
    if (IsPrime(number)) return number;
  }
}

// D log F. Each factor of F is (1 - x^((count + 1) size)) / (1 - x^size).
NTL::zz_pX LogarithmicDerivative(MultisetView amounts, std::int64_t bound,
                                 Budget& budget) {
  NTL::zz_pX series;
  series.SetLength(bound + 1);
  const auto add_multiples = [&](std::int64_t step, std::int64_t weight) {
    const NTL::zz_p term(weight);
    for (std::int64_t i = step; i <= bound; i += step) series[i] += term;
    budget.Spend(4 * (1 + (bound / step)));
  };
  for (const auto [size, count] : amounts) {
    add_multiples(size, size);
    add_multiples((count + 1) * size, -(count + 1) * size);
  }
  series.normalize();
  return series;
}

// Divides the coefficient of x^i by first + i, with a single inversion.
void DivideByDegrees(NTL::zz_pX& series, std::int64_t first) {
  NTL::zz_p degrees(1);
  for (std::int64_t i = 0; i <= NTL::deg(series); ++i) {
    series[i] *= degrees;
    degrees *= first + i;
  }
  NTL::zz_p inverse = NTL::inv(degrees);
  for (std::int64_t i = NTL::deg(series); i >= 0; --i) {
    series[i] *= inverse;
    inverse *= first + i;
  }
}

// The first `terms` terms of the F with F(0) = 1 and D log F = `derivative`.
NTL::zz_pX Exponential(const NTL::zz_pX& derivative, std::int64_t terms,
                       Budget& budget) {
  std::vector<std::int64_t> precisions;
  for (; terms > 1; terms = (terms + 1) / 2) precisions.push_back(terms);
  std::ranges::reverse(precisions);

  // f is F to `known` terms, and inverse is 1/F to `inverse_known` terms.
  NTL::zz_pX f(1);
  NTL::zz_pX inverse(1);
  std::int64_t known = 1;
  std::int64_t inverse_known = 1;
  for (const std::int64_t wanted : precisions) {
    const std::int64_t lacking = known - inverse_known;
    const NTL::zz_pX excess =
        Slice(Multiply(f, inverse, known, budget), inverse_known, lacking);
    inverse -= Multiply(inverse, excess, lacking, budget) << inverse_known;
    inverse_known = known;

    // D log(F / f) = (f derivative - D f) / f, and D f has no high terms.
    const std::int64_t fresh = wanted - known;
    NTL::zz_pX step =
        Slice(Multiply(f, derivative, wanted, budget), known, fresh);
    step = Multiply(step, inverse, fresh, budget);
    DivideByDegrees(step, known);
    f += Multiply(f, step, fresh, budget) << known;
    known = wanted;
  }
  return f;
}

}  // namespace

Bitset SumsByExponential(MultisetView amounts, std::int64_t bound,
                         int error_exponent, Random& random, Budget& budget) {
  Bitset sums(bound, budget);
  const Reservation memory = ReserveForNtl(budget, ExponentialBytes(bound));
  const PrimePlan plan = PlanPrimes(amounts, bound, error_exponent);
  for (int round = 0; round < plan.rounds; ++round) {
    const NTL::zz_pPush modulus(RandomPrime(plan.bits, random));
    const NTL::zz_pX ways = Exponential(
        LogarithmicDerivative(amounts, bound, budget), bound + 1, budget);
    for (std::int64_t sum = 0; sum <= NTL::deg(ways); ++sum) {
      if (NTL::rep(ways[sum]) != 0) sums.Insert(sum);
    }
  }
  return sums;
}

Total ExponentialWork(MultisetView amounts, std::int64_t bound,
                      int error_exponent) {
  constexpr int kFindingAPrime = 100'000;
  // The products of all steps have about 9.5 times `bound` terms together.
  constexpr int kProducts = 9;
  const PrimePlan plan = PlanPrimes(amounts, bound, error_exponent);
  const int transform_primes = CeilDiv((2 * plan.bits) + 26, kMostPrimeBits);
  return plan.rounds * (kFindingAPrime + (Total{kProducts} * transform_primes *
                                          ProductWork(bound)));
}

// The series and their slices take 64 bytes a term. Two transforms for each of
// three primes have up to three times as many points as the series has terms.
Total ExponentialBytes(std::int64_t bound) { return (Total{bound} + 1) * 208; }

}  // namespace smallsack::internal::subset
