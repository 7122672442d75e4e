// The vector kernel of every bitset algorithm.

#ifndef SMALLSACK_LIB_SUBSET_SUM_SUMS_SHIFT_OR_H_
#define SMALLSACK_LIB_SUBSET_SUM_SUMS_SHIFT_OR_H_

#include <cstddef>
#include <cstdint>

namespace smallsack::internal::subset {

// Ors `source`, moved up by `shift` bits, into `destination`; both have
// `length` words. They may overlap if destination >= source. Returns whether a
// bit changed.
//
// Requires: 0 <= shift < 64.  Time: O(length).
bool ShiftOr(std::uint64_t* destination, const std::uint64_t* source,
             std::size_t length, int shift);

}  // namespace smallsack::internal::subset

#endif  // SMALLSACK_LIB_SUBSET_SUM_SUMS_SHIFT_OR_H_
