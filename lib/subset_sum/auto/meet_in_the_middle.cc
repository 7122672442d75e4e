#include "lib/subset_sum/auto/meet_in_the_middle.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "lib/core/arithmetic.h"
#include "lib/core/budget.h"
#include "lib/subset_sum/dense/primes.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {
namespace {

constexpr std::string_view kMethod = "meet-in-the-middle";
constexpr int kMostPieces = 72;
constexpr int kWorkPerPair = 2;

// For each sum of the longest list: the four lists, and the two filters for up
// to twice kSumsPerResidue pairs.
constexpr int kBytesPerSum = 1024;
constexpr int kWorkPerSum = 200;

// Long enough for the inner loop to run well, short enough to stay in cache.
constexpr std::int64_t kSumsPerResidue = 16;
constexpr std::uint64_t kFilterBitsPerPair = 32;

constexpr std::int64_t LongestList(std::int64_t pieces) {
  return std::int64_t{1} << ((pieces + 3) / 4);
}

// A sum of pieces, with one bit for each piece that it takes.
struct Choice {
  Total sum = 0;
  std::uint64_t pieces = 0;
};

// The distinct sums up to `target`, in increasing order.
std::vector<Choice> ListSums(MultisetView pieces, int first_bit, Total target) {
  std::vector<Choice> list(1);
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    const Total size = Product(pieces[i].size, pieces[i].count);
    const std::ptrdiff_t length = std::ssize(list);
    for (std::ptrdiff_t j = 0; j < length && list[j].sum <= target - size;
         ++j) {
      list.push_back({list[j].sum + size,
                      list[j].pieces | (std::uint64_t{1} << (first_bit + i))});
    }
    std::ranges::inplace_merge(list, list.begin() + length, {}, &Choice::sum);
    list.erase(std::ranges::unique(list, {}, &Choice::sum).begin(), list.end());
  }
  return list;
}

// The sums of half of the pieces, as pairs from two lists. A pair's key is its
// sum, or for the second half the target less its sum: equal keys solve.
class Half {
 public:
  Half(MultisetView pieces, Total target, bool second) : pieces_(pieces) {
    const std::size_t cut = pieces.size() / 2;
    outer_ = ListSums(pieces.first(cut), 0, target);
    inner_ = ListSums(pieces.subspan(cut), static_cast<int>(cut), target);
    if (second) {
      for (Choice& choice : outer_) choice.sum = target - choice.sum;
      for (Choice& choice : inner_) choice.sum = -choice.sum;
    }
  }

  [[nodiscard]] std::int64_t inner_length() const { return std::ssize(inner_); }
  [[nodiscard]] std::int64_t pairs() const {
    return std::ssize(outer_) * std::ssize(inner_);
  }

  // Prepares ForEachPair for classes modulo `modulus`.
  void Classify(std::int64_t modulus) {
    const auto residue = [modulus](const Choice& choice) {
      return static_cast<std::int64_t>(FloorMod<Total>(choice.sum, modulus));
    };
    std::vector<std::vector<Choice>> classes(modulus);
    for (const Choice& choice : inner_)
      classes[residue(choice)].push_back(choice);
    inner_.clear();
    for (const std::vector<Choice>& members : classes) {
      class_starts_.push_back(inner_.size());
      inner_.insert(inner_.end(), members.begin(), members.end());
    }
    class_starts_.push_back(inner_.size());
    for (const Choice& choice : inner_) inner_hashes_.push_back(Hash(choice));
    for (const Choice& choice : outer_)
      outer_residues_.push_back(residue(choice));
  }

  // Calls visit(hash, pair) for each pair whose key has this residue, where
  // pair() makes the Choice.
  template <typename Visit>
  void ForEachPair(std::int64_t residue, Budget& budget, Visit visit) const {
    const std::int64_t modulus = std::ssize(class_starts_) - 1;
    std::int64_t visited = 0;
    for (std::size_t i = 0; i < outer_.size(); ++i) {
      std::int64_t wanted = residue - outer_residues_[i];
      if (wanted < 0) wanted += modulus;
      const std::uint64_t hash = Hash(outer_[i]);
      const std::size_t end = class_starts_[wanted + 1];
      for (std::size_t j = class_starts_[wanted]; j < end; ++j) {
        visit(hash + inner_hashes_[j], [&] {
          return Choice{outer_[i].sum + inner_[j].sum,
                        outer_[i].pieces | inner_[j].pieces};
        });
      }
      visited += static_cast<std::int64_t>(1 + end - class_starts_[wanted]);
      if (visited >= 1 << 16)
        budget.Spend(kWorkPerPair * std::exchange(visited, 0));
    }
    budget.Spend(kWorkPerPair * visited);
  }

  void AppendPieces(const Choice& choice, Multiset& chosen) const {
    for (std::size_t i = 0; i < pieces_.size(); ++i) {
      if (((choice.pieces >> i) & 1) != 0) chosen.push_back(pieces_[i]);
    }
  }

 private:
  // Linear, so that the hash of a pair is the sum of two.
  static std::uint64_t Hash(const Choice& choice) {
    return static_cast<std::uint64_t>(choice.sum) * 0x9E3779B97F4A7C15;
  }

  MultisetView pieces_;
  std::vector<Choice> outer_;
  std::vector<Choice> inner_;
  std::vector<std::int64_t> outer_residues_;
  std::vector<std::size_t> class_starts_;
  std::vector<std::uint64_t> inner_hashes_;
};

// A set of hashes that may claim some that it was not given.
class Filter {
 public:
  explicit Filter(std::uint64_t hashes)
      : words_(std::bit_ceil((hashes * kFilterBitsPerPair / 64) + 1)),
        shift_(58 - std::countr_zero(words_.size())) {}

  void Clear() { std::ranges::fill(words_, 0); }
  void Insert(std::uint64_t hash) {
    words_[(hash >> shift_) / 64] |= Bit(hash);
  }
  [[nodiscard]] bool MayContain(std::uint64_t hash) const {
    return (words_[(hash >> shift_) / 64] & Bit(hash)) != 0;
  }

 private:
  [[nodiscard]] std::uint64_t Bit(std::uint64_t hash) const {
    return std::uint64_t{1} << ((hash >> shift_) % 64);
  }

  std::vector<std::uint64_t> words_;
  int shift_;
};

// The pairs of one half that pass a filter.
class Survivors {
 public:
  explicit Survivors(Budget& budget) : memory_(budget, 0) {}

  void Add(const Choice& choice) {
    if (list.size() == list.capacity()) {
      memory_.Resize(3 * (Total{list.size()} + 1) * sizeof(Choice));
    }
    list.push_back(choice);
  }

  std::vector<Choice> list;

 private:
  Reservation memory_;
};

// Two pairs with equal keys of this residue, if any. Each half is sifted by the
// other's hashes, so that few keys are left to compare.
std::optional<std::pair<Choice, Choice>> Match(const Half& first,
                                               const Half& second,
                                               std::int64_t residue,
                                               std::array<Filter, 2>& filters,
                                               Budget& budget) {
  budget.Mark("meet-in-the-middle/class");
  for (Filter& filter : filters) filter.Clear();
  Survivors left(budget);
  Survivors right(budget);
  first.ForEachPair(residue, budget, [&](std::uint64_t hash, auto /*pair*/) {
    filters[0].Insert(hash);
  });
  second.ForEachPair(residue, budget, [&](std::uint64_t hash, auto pair) {
    if (!filters[0].MayContain(hash)) return;
    filters[1].Insert(hash * hash);
    right.Add(pair());
  });
  first.ForEachPair(residue, budget, [&](std::uint64_t hash, auto pair) {
    if (filters[1].MayContain(hash * hash)) left.Add(pair());
  });
  std::ranges::sort(left.list, {}, &Choice::sum);
  for (const Choice& choice : right.list) {
    const auto it =
        std::ranges::lower_bound(left.list, choice.sum, {}, &Choice::sum);
    if (it != left.list.end() && it->sum == choice.sum) return {{*it, choice}};
  }
  return std::nullopt;
}

}  // namespace

Answer MeetInTheMiddle(MultisetView amounts, Total target, Budget& budget) {
  budget.Mark(kMethod);
  const Multiset pieces = BinaryPieces(amounts);
  const std::int64_t longest_list = LongestList(std::ssize(pieces));
  const Reservation memory(budget, Product(kBytesPerSum, longest_list));
  budget.Spend(kWorkPerSum * longest_list);
  const std::size_t cut = pieces.size() / 2;
  Half first(MultisetView(pieces).first(cut), target, false);
  Half second(MultisetView(pieces).subspan(cut), target, true);

  // A prime, since sums are seldom spread unevenly over its classes. The longer
  // list decides, so that no class of either half has many pairs.
  const std::int64_t classes =
      std::max(first.inner_length(), second.inner_length()) / kSumsPerResidue;
  const std::int64_t modulus =
      classes < 2 ? 1 : PrimesUpTo(classes, budget).back();
  first.Classify(modulus);
  second.Classify(modulus);
  const std::int64_t pairs = first.pairs() / modulus;
  std::array<Filter, 2> filters = {Filter(pairs), Filter(pairs)};
  for (std::int64_t residue = 0; residue < modulus; ++residue) {
    if (const auto match = Match(first, second, residue, filters, budget)) {
      Multiset chosen;
      first.AppendPieces(match->first, chosen);
      second.AppendPieces(match->second, chosen);
      return {.chosen = std::move(chosen), .method = kMethod};
    }
  }
  return {.method = kMethod};
}

std::optional<Total> MeetInTheMiddleWork(MultisetView amounts,
                                         const Budget& budget) {
  int pieces = 0;
  for (const Amount& amount : amounts) {
    pieces += 64 - std::countl_zero(static_cast<std::uint64_t>(amount.count));
    if (pieces > kMostPieces) return std::nullopt;
  }
  if (!budget.CanReserve(Product(kBytesPerSum, LongestList(pieces)))) {
    return std::nullopt;
  }
  const Total pairs =
      (Total{2} << (pieces / 2)) + (Total{1} << ((pieces + 1) / 2));
  return (kWorkPerPair * pairs) + Product(kWorkPerSum, LongestList(pieces));
}

}  // namespace smallsack::internal::subset
