#include "lib/subset_sum/auto/band.h"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "lib/core/arithmetic.h"
#include "lib/core/budget.h"
#include "lib/subset_sum/auto/cardinality.h"
#include "lib/subset_sum/auto/core_search.h"
#include "lib/subset_sum/auto/exact.h"
#include "lib/subset_sum/auto/moves.h"
#include "lib/subset_sum/multiset/multiset.h"
#include "lib/subset_sum/multiset/prefix.h"
#include "smallsack/types.h"

namespace smallsack::internal::subset {
namespace {

constexpr std::string_view kMethod = "band-edge";

// The smallest copies that fit, and the others.
struct Edge {
  Multiset taken;
  Multiset untaken;
  std::int64_t break_size = 0;
};

Multiset Distances(MultisetView amounts, std::int64_t break_size) {
  Multiset distances;
  for (const auto [size, count] : amounts) {
    if (size != break_size) {
      distances.push_back({std::abs(size - break_size), count});
    }
  }
  return distances;
}

// The solution that exchanges copies at `distances`, if there are enough copies
// of the break size to keep the cardinality.
std::optional<Multiset> Exchange(const Edge& edge, MultisetView distances) {
  Multiset exchangeable = edge.taken;
  Append(exchangeable, edge.untaken);
  std::erase_if(exchangeable, [&](const Amount& amount) {
    return amount.size == edge.break_size;
  });
  const Counts counts =
      CountsIn(Distances(exchangeable, edge.break_size), distances).value();
  Multiset leaving;
  Multiset joining;
  for (const Amount& amount : Taken(exchangeable, counts)) {
    (amount.size < edge.break_size ? leaving : joining).push_back(amount);
  }
  const Total surplus = TotalCopies(joining) - TotalCopies(leaving);
  (surplus > 0 ? leaving : joining)
      .push_back({edge.break_size, Saturate(std::max(surplus, -surplus))});
  if (!CountsIn(edge.taken, leaving) || !CountsIn(edge.untaken, joining)) {
    return std::nullopt;
  }
  Multiset chosen = Without(edge.taken, leaving);
  Append(chosen, joining);
  return chosen;
}

std::optional<Answer> DecideAtLowerEdge(MultisetView amounts, Total target,
                                        bool one_cardinality, Total effort,
                                        Budget& budget) {
  const MaximalPrefix prefix = TakePrefix(amounts, target);
  Edge edge = {.taken = Taken(amounts, prefix.counts)};
  if (prefix.gap == 0) return Answer{.chosen = edge.taken, .method = kMethod};
  edge.untaken = Without(amounts, edge.taken);
  edge.break_size = amounts[prefix.break_index].size;

  const std::optional<Answer> by_distances = DecideIfCheap(
      Distances(amounts, edge.break_size), prefix.gap, effort, budget);
  std::optional<Multiset> chosen;
  if (by_distances && !by_distances->chosen) {
    if (one_cardinality) return Answer{.method = kMethod};
    return std::nullopt;
  }
  if (by_distances) chosen = Exchange(edge, *by_distances->chosen);
  if (!chosen) {
    // Try the copies nearest to the break size.
    std::ranges::reverse(edge.taken);
    chosen = SearchCore(edge.taken, edge.untaken, target, PoolOrder::kListed,
                        effort, budget);
  }
  if (!chosen) return std::nullopt;
  return Answer{.chosen = std::move(chosen), .method = kMethod};
}

}  // namespace

std::optional<Answer> DecideAtBandEdge(MultisetView amounts, Total target,
                                       Total effort, Budget& budget) {
  const auto [fewest, most] = CardinalitiesFor(amounts, target);
  if (most - fewest > 1) return std::nullopt;
  std::optional<Answer> answer =
      DecideAtLowerEdge(amounts, target, fewest == most, effort, budget);
  if (answer) return answer;
  answer = DecideAtLowerEdge(amounts, TotalSize(amounts) - target,
                             fewest == most, effort, budget);
  if (answer && answer->chosen) {
    answer->chosen = Without(amounts, *answer->chosen);
  }
  return answer;
}

}  // namespace smallsack::internal::subset
