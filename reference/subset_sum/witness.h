// Checks a claimed Subset Sum solution. Any numbers are safe to pass.

#ifndef SMALLSACK_REFERENCE_SUBSET_SUM_WITNESS_H_
#define SMALLSACK_REFERENCE_SUBSET_SUM_WITNESS_H_

#include <cstdint>
#include <span>
#include <string>

#include "smallsack/types.h"

namespace smallsack::reference {

// What is wrong with `counts`, for people to read; amounts are numbered from 1.
// Empty if it takes from 0 to amount.count copies of each amount and adds up to
// `target`.  Time: O(n).
std::string CheckSubsetSumWitness(std::span<const Amount> amounts, Total target,
                                  std::span<const std::int64_t> counts);

}  // namespace smallsack::reference

#endif  // SMALLSACK_REFERENCE_SUBSET_SUM_WITNESS_H_
