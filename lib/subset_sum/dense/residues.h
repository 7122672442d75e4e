// Modular Subset Sum, with a witness for every residue.

#ifndef SMALLSACK_LIB_SUBSET_SUM_DENSE_RESIDUES_H_
#define SMALLSACK_LIB_SUBSET_SUM_DENSE_RESIDUES_H_

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <unordered_map>
#include <vector>

#include "lib/core/budget.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

class Residues {
 public:
  // Finds every subset sum modulo `modulus`. The budget must outlive the
  // object. Requires: modulus >= 1. Time: O(n + m r), for m sizes that are not
  // multiples and r residues found.
  Residues(MultisetView amounts, std::int64_t modulus, Budget& budget);

  // The work of the constructor, at most.
  static Total Work(MultisetView amounts, std::int64_t modulus);

  // Whether some subset sum is congruent to `target`.
  // Requires: target >= 0.  Time: O(1).
  [[nodiscard]] bool Reaches(Total target) const {
    return full() ||
           index_.contains(static_cast<std::int64_t>(target % modulus_));
  }

  // Copies of non-multiples whose sum is congruent to `target`: fewer than
  // `modulus` of them, and at most largest_witness() in size.
  // Requires: Reaches(target).
  [[nodiscard]] Multiset Witness(Total target) const;

  [[nodiscard]] Total largest_witness() const { return largest_witness_; }

 private:
  // A residue, and the copy that first reached it from an earlier one.
  struct Node {
    Total sum = 0;
    std::int64_t residue = 0;
    std::size_t parent = 0;
  };

  // A node and its place in the index, with room for both to grow.
  static constexpr int kBytesPerNode = 128;
  static constexpr int kWorkPerLookUp = 30;
  // The nodes that are extended between two reports to the budget.
  static constexpr std::size_t kBatch = 1 << 12;

  [[nodiscard]] bool full() const { return std::ssize(nodes_) == modulus_; }
  void AddCopy(std::int64_t size, std::size_t first, std::size_t last);

  std::int64_t modulus_;
  Reservation memory_;
  std::vector<Node> nodes_;
  std::unordered_map<std::int64_t, std::size_t> index_;
  Total largest_witness_ = 0;
};

}  // namespace smallsack::internal::subset

#endif  // SMALLSACK_LIB_SUBSET_SUM_DENSE_RESIDUES_H_
