// Linear congruences.

#ifndef SMALLSACK_LIB_SUBSET_SUM_AUTO_CONGRUENCE_H_
#define SMALLSACK_LIB_SUBSET_SUM_AUTO_CONGRUENCE_H_

#include <cstdint>

namespace smallsack::internal {

// The x from 0 to modulus - 1 with x * number = 1 modulo `modulus`.
// Requires: they are coprime and positive.  Time: O(log modulus).
std::int64_t InverseModulo(std::int64_t number, std::int64_t modulus);

}  // namespace smallsack::internal

#endif  // SMALLSACK_LIB_SUBSET_SUM_AUTO_CONGRUENCE_H_
