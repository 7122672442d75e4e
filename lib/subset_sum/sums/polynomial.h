// Products of polynomials by NTL's transforms, within a Budget.

#ifndef SMALLSACK_LIB_SUBSET_SUM_SUMS_POLYNOMIAL_H_
#define SMALLSACK_LIB_SUBSET_SUM_SUMS_POLYNOMIAL_H_

#include <NTL/lzz_pX.h>

#include <cstdint>

#include "lib/core/budget.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

// NTL's transforms stop at 2^25 points, which two such blocks fill.
inline constexpr std::int64_t kLongestBlock = std::int64_t{1} << 24;

// Reserves memory that NTL is about to use. NTL aborts when an allocation
// fails, so this also asks the system for it once, and throws std::bad_alloc if
// it is not there.
Reservation ReserveForNtl(Budget& budget, Total bytes);

// The work of a product of `terms` terms in all, for each transform prime.
Total ProductWork(Total terms);

// The first `terms` terms of left * right, modulo this thread's NTL modulus.
// Factors longer than `block` terms are cut into blocks.
// Time: O(m log m) for m terms up to `block`.
NTL::zz_pX Multiply(const NTL::zz_pX& left, const NTL::zz_pX& right,
                    std::int64_t terms, Budget& budget,
                    std::int64_t block = kLongestBlock);

// The `terms` terms of `polynomial` from x^first on, divided by x^first.
NTL::zz_pX Slice(const NTL::zz_pX& polynomial, std::int64_t first,
                 std::int64_t terms);

}  // namespace smallsack::internal::subset

#endif  // SMALLSACK_LIB_SUBSET_SUM_SUMS_POLYNOMIAL_H_
