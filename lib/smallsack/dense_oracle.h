// Many Subset Sum questions about the same amounts (Lemma 2.4): build once,
// then ask for any target in constant time.
//
// Below, n is the number of amounts, s the largest size and u the largest
// count.

#ifndef SMALLSACK_DENSE_ORACLE_H_
#define SMALLSACK_DENSE_ORACLE_H_

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <stdexcept>
#include <vector>

#include "smallsack/subset_sum.h"
#include "smallsack/types.h"

namespace smallsack {

struct DenseOracleOptions {
  SumsEngine engine = SumsEngine::kAuto;
  // The same seed gives the same answers and witnesses.
  std::uint64_t seed = 0;
  // A wrong "no" has a chance of at most 2^-error_exponent, for each target.
  int error_exponent = 40;
  // For the constructor, and afresh for each call of Witness.
  Limits limits;
};

// Thrown by a DenseOracle that reaches one of its limits.
class LimitError : public std::runtime_error {
 public:
  explicit LimitError(StopReason reason);
  [[nodiscard]] StopReason reason() const { return reason_; }

 private:
  StopReason reason_;
};

// Never changes once built: copies are cheap, and several threads may ask at
// once.
class DenseOracle {
 public:
  // Sizes may be zero or negative. Throws InputError for a negative or
  // unbounded count, an option out of range or a total past 126 bits, and
  // LimitError. Time: O(n + s^(3/2) u^(1/2)) up to logarithmic factors.
  explicit DenseOracle(std::span<const Amount> amounts,
                       const DenseOracleOptions& options = {});

  // Whether some choice of copies adds up to `target`. True is certain, and
  // false is wrong with a chance of at most error_bound().  Time: O(1).
  [[nodiscard]] bool Contains(Total target) const;

  // The copies to take of each amount, in input order, checked against the
  // input. Unset unless Contains(target). Throws LimitError.
  // Time: as the constructor.
  [[nodiscard]] std::optional<std::vector<std::int64_t>> Witness(
      Total target) const;

  // 0 if every answer is certain.
  [[nodiscard]] double error_bound() const;

 private:
  struct State;
  std::shared_ptr<const State> state_;
};

}  // namespace smallsack

#endif  // SMALLSACK_DENSE_ORACLE_H_
