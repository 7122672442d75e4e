#include "lib/subset_sum/dense/residues.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>

#include "lib/core/budget.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {

Residues::Residues(MultisetView amounts, std::int64_t modulus, Budget& budget)
    : modulus_(modulus), memory_(budget, 0), nodes_(1), index_{{0, 0}} {
  for (const auto [size, count] : NonMultiples(amounts, modulus)) {
    // A further copy can only gain from the residues that the last one gained.
    std::size_t first = 0;
    for (std::int64_t copy = 0;
         copy < count && first < nodes_.size() && !full(); ++copy) {
      const std::size_t last = nodes_.size();
      while (first < last) {
        const std::size_t end = std::min(last, first + kBatch);
        budget.Spend(kWorkPerLookUp * static_cast<std::int64_t>(end - first));
        AddCopy(size, first, end);
        memory_.Resize(Total{kBytesPerNode} * nodes_.size());
        first = end;
      }
    }
  }
}

void Residues::AddCopy(std::int64_t size, std::size_t first, std::size_t last) {
  const std::int64_t back = modulus_ - (size % modulus_);
  for (std::size_t i = first; i < last; ++i) {
    std::int64_t residue = nodes_[i].residue - back;
    if (residue < 0) residue += modulus_;
    if (index_.try_emplace(residue, nodes_.size()).second) {
      nodes_.push_back({nodes_[i].sum + size, residue, i});
      largest_witness_ = std::max(largest_witness_, nodes_.back().sum);
    }
  }
}

Total Residues::Work(MultisetView amounts, std::int64_t modulus) {
  Total look_ups = 0;
  Total found = 1;
  for (const Amount& amount : NonMultiples(amounts, modulus)) {
    found = std::min<Total>(modulus, found * (Total{amount.count} + 1));
    look_ups += found;
  }
  return kWorkPerLookUp * (look_ups + (4 * found));
}

Multiset Residues::Witness(Total target) const {
  Multiset chosen;
  for (std::size_t i = index_.at(static_cast<std::int64_t>(target % modulus_));
       i != 0; i = nodes_[i].parent) {
    const Total size = nodes_[i].sum - nodes_[nodes_[i].parent].sum;
    chosen.push_back({static_cast<std::int64_t>(size), 1});
  }
  return Merged(chosen);
}

}  // namespace smallsack::internal::subset
