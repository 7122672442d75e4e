// Subset Sum with multiplicities: a choice of copies whose sizes add up to a
// target exactly.
//
// Below, n is the number of amounts and s the largest size. The function keeps
// no state and may be called from several threads.

#ifndef SMALLSACK_SUBSET_SUM_H_
#define SMALLSACK_SUBSET_SUM_H_

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "smallsack/types.h"

namespace smallsack {

enum class SubsetSumAlgorithm : std::uint8_t {
  kAuto,     // The cheapest exact method, with kBundled as its guarantee.
  kBundled,  // Algorithm 1 (Theorem 1.3).
};

// How kBundled computes all sums up to a bound.
enum class SumsEngine : std::uint8_t {
  kAuto,          // By a cost model.
  kBitset,        // Shift-or on a bitset: deterministic.
  kColourCoding,  // Bringmann's colour coding: randomized.
  kExponential,   // Jin and Wu's power series: randomized.
};

struct SubsetSumOptions {
  SubsetSumAlgorithm algorithm = SubsetSumAlgorithm::kAuto;
  SumsEngine engine = SumsEngine::kAuto;
  // The same seed gives the same result.
  std::uint64_t seed = 0;
  // A wrong kInfeasible has a chance of at most 2^-error_exponent.
  int error_exponent = 40;
  Limits limits;
};

enum class SubsetSumStatus : std::uint8_t {
  kFeasible,    // `counts` adds up to the target.
  kInfeasible,  // Nothing does, but for a chance of `error_bound`.
  kLimit,       // A limit stopped the search: the answer is unknown.
};

struct SubsetSumResult {
  SubsetSumStatus status = SubsetSumStatus::kInfeasible;
  // The copies taken of each amount, in input order. Empty unless kFeasible.
  std::vector<std::int64_t> counts;
  // The chance that kInfeasible is wrong: 0 on a deterministic path.
  double error_bound = 0;
  // The method that finished, for people to read; the names may change.
  std::string algorithm;
  StopReason stop_reason = StopReason::kNone;
};

// Decides the instance. Sizes and the target may be zero or negative. A witness
// is checked against `amounts` before it is returned.
//
// Throws InputError for a negative count, for an option out of range, and where
// a count of the answer would pass 64 bits or a total 126 bits.
// Time: O(n + s^(5/3)) up to logarithmic factors.
SubsetSumResult SolveSubsetSum(std::span<const Amount> amounts,
                               std::int64_t target,
                               const SubsetSumOptions& options = {});

}  // namespace smallsack

#endif  // SMALLSACK_SUBSET_SUM_H_
