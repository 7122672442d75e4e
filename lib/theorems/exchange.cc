#include "lib/theorems/exchange.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "lib/core/arithmetic.h"
#include "lib/core/assert.h"
#include "lib/core/budget.h"
#include "lib/maxplus/cell.h"
#include "lib/maxplus/convolve.h"
#include "lib/maxplus/groups.h"
#include "lib/maxplus/kernels.h"
#include "lib/maxplus/recover.h"
#include "lib/maxplus/table.h"
#include "lib/prefix/prefix.h"
#include "lib/prefix/proximity.h"
#include "lib/theorems/theorems.h"
#include "smallsack/types.h"

namespace smallsack::internal {
namespace {

// The groups' rooms are the only limit on the tables.
constexpr std::int64_t kAnySize = kInt64Max;

// All capacities read this many cells of each table before any reads more.
constexpr std::int64_t kBlock = 2048;

// Starting a thread takes about as long as this many grains.
constexpr std::int64_t kGrainsPerThread = 25;

Total PairingWork(Total cells, CellWidth width) {
  return 20 + (width == CellWidth::k128 ? 2 * cells
                                        : cells * static_cast<int>(width) / 64);
}

Total BytesForValues(const ExchangePlan& plan) {
  return TableBytes(plan.removals, kAnySize, plan.width) +
         TableBytes(plan.additions, kAnySize, plan.width) +
         ((Total{plan.depth} + 1) * Total{sizeof(Exchange)});
}

TheoremCost CostOf(const ExchangePlan& plan, std::size_t item_count) {
  const Total removed = ReachOf(plan.removals, 0, kAnySize);
  const Total added = ReachOf(plan.additions, 0, kAnySize);
  const Total pairs = std::min(removed, added);
  const Total pairing =
      Saturate(PairingWork(pairs, plan.width)) * (Total{plan.depth} + 1);
  return {.work = Saturate((Total{item_count} * kPlanningWorkPerItem) +
                           TableWork(plan.removals, kAnySize, plan.width) +
                           TableWork(plan.additions, kAnySize, plan.width) +
                           removed + added + pairing),
          .bytes = 2 * BytesForValues(plan)};
}

// Entry k is the best value of removing at least k: never rising, all finite.
template <typename Cell>
std::vector<Cell> AtLeast(std::vector<Cell> table, Budget& budget) {
  budget.Spend(std::ssize(table));
  while (!Reachable(table.back())) table.pop_back();
  Cell best = table.back();
  for (auto cell = table.rbegin(); cell != table.rend(); ++cell) {
    *cell = best = std::max(best, *cell);
  }
  return table;
}

// Entry k is the best value of adding at most k: never falling, all finite.
template <typename Cell>
std::vector<Cell> AtMost(std::vector<Cell> table, Budget& budget) {
  budget.Spend(std::ssize(table));
  Cell best = 0;
  for (Cell& cell : table) cell = best = std::max(best, cell);
  return table;
}

// Finds, for a slack, the best k of removals[k] + additions[k + slack].
template <typename Cell>
struct Pairing {
  std::vector<Cell> removals;
  std::vector<Cell> additions;

  // More slack than all additions need is no use.
  [[nodiscard]] std::int64_t Useful(Total slack) const {
    return static_cast<std::int64_t>(
        std::min<Total>(slack, std::ssize(additions) - 1));
  }

  // The best value of the first k that is allowed.
  [[nodiscard]] Exchange Start(std::int64_t slack) const {
    const std::int64_t first = std::max<std::int64_t>(0, -slack);
    SMALLSACK_ASSERT(first < std::ssize(removals));
    return {removals[first] + additions[first + slack], first};
  }

  // Tries each k of a block. An improvement leaves the block's first k in
  // `best`. Returns the work.
  Total Improve(std::int64_t slack, std::int64_t block, Exchange& best) const {
    const std::int64_t begin = std::max(block, -slack);
    const std::int64_t end = std::min(
        {block + kBlock, std::ssize(removals), std::ssize(additions) - slack});
    if (begin >= end) return 1;
    const Cell gain =
        BestSum(&removals[begin], &additions[begin + slack], end - begin);
    if (gain > best.gain) best = {gain, begin};
    return PairingWork(end - begin, CellWidth{sizeof(Cell)});
  }

  // Finds the k itself, and then the exact sizes behind its two entries.
  void Finish(std::int64_t slack, Exchange& best) const {
    std::int64_t k = best.removed;
    while (removals[k] + additions[k + slack] != best.gain) ++k;
    best.removed =
        std::ranges::upper_bound(removals, removals[k], std::greater{}) -
        removals.begin() - 1;
    best.added = std::ranges::lower_bound(additions, additions[k + slack]) -
                 additions.begin();
  }
};

template <typename Cell>
std::vector<Exchange> Search(const ExchangePlan& plan, Workshop& workshop) {
  Budget& budget = workshop.budget;
  const auto table = [&](std::span<const Group> groups) {
    return EqualityTable<Cell>(groups, kAnySize, workshop);
  };
  Pairing<Cell> pairing;
  workshop.team.Both(
      [&] { pairing.removals = AtLeast(table(plan.removals), budget); },
      [&] { pairing.additions = AtMost(table(plan.additions), budget); });

  std::vector<Exchange> best(plan.depth + 1);
  const auto slack = [&](std::int64_t j) {
    return pairing.Useful(plan.slack - j);
  };
  const std::int64_t length = std::ssize(pairing.removals);
  workshop.team.Share(std::ssize(best), length / workshop.grain,
                      [&](std::int64_t begin, std::int64_t end) {
                        for (auto j = begin; j < end; ++j)
                          best[j] = pairing.Start(slack(j));
                        for (std::int64_t block = 0; block < length;
                             block += kBlock) {
                          Total work = 0;
                          for (auto j = begin; j < end; ++j) {
                            work += pairing.Improve(slack(j), block, best[j]);
                          }
                          budget.Spend(Saturate(work));
                        }
                        for (auto j = begin; j < end; ++j)
                          pairing.Finish(slack(j), best[j]);
                      });
  return best;
}

Changes Merge(const Packing& removed, const Packing& added) {
  Changes changes;
  for (const Taken& out : removed) changes.push_back({out.item, -out.copies});
  for (const Taken& in : added) changes.push_back({in.item, in.copies});
  std::ranges::sort(changes, {}, &KnapsackWindow::Change::item);

  // The break item may be on both sides.
  const auto twice =
      std::ranges::adjacent_find(changes, {}, &KnapsackWindow::Change::item);
  if (twice != changes.end()) {
    twice[1].copies += twice[0].copies;
    changes.erase(twice, twice + (twice[1].copies == 0 ? 2 : 1));
  }
  return changes;
}

}  // namespace

ExchangePlan PlanExchanges(std::span<const Item> items, const Prefix& prefix,
                           std::int64_t depth, CellWidth least_width) {
  const Proximity near = ProximityOf(items, prefix, depth);
  const Moves moves = ReduceCounts(items, prefix, near);
  ExchangePlan plan = {
      .removals =
          GroupBySize(moves.removals, near.removed.size, near.removed.copies),
      .additions =
          GroupBySize(moves.additions, near.added.size, near.added.copies),
      .slack = prefix.slack,
      .depth = depth};
  plan.width =
      std::max({least_width, NarrowestWidth(MagnitudeOf(plan.removals)),
                NarrowestWidth(MagnitudeOf(plan.additions))});
  plan.cost = CostOf(plan, items.size());
  return plan;
}

ExchangeSearch::ExchangeSearch(const ExchangePlan& plan,
                               const TheoremOptions& options, Budget& budget)
    : plan_(plan),
      team_(plan.cost.work / options.grain < kGrainsPerThread
                ? 1
                : options.threads),
      workshop_{budget, team_, options.method, options.grain} {}

std::vector<Exchange> ExchangeSearch::BestExchanges() {
  const Reservation memory(workshop_.budget, BytesForValues(plan_));
  std::vector<Exchange> best = WithCell(plan_.width, [&]<typename Cell>(Cell) {
    return Search<Cell>(plan_, workshop_);
  });
  if (workshop_.by_passes > 0) workshop_.budget.Mark("passes");
  if (workshop_.by_smawk > 0) workshop_.budget.Mark("smawk");
  return best;
}

Changes ExchangeSearch::Witness(const Exchange& exchange) {
  const CellWidth width = plan_.width;
  const Reservation memory(
      workshop_.budget,
      2 * (TableBytes(plan_.removals, exchange.removed, width) +
           TableBytes(plan_.additions, exchange.added, width)));
  Packing removed;
  Packing added;
  team_.Both(
      [&] {
        removed =
            RecoverPacking(plan_.removals, exchange.removed, width, workshop_);
      },
      [&] {
        added =
            RecoverPacking(plan_.additions, exchange.added, width, workshop_);
      });
  return Merge(removed, added);
}

std::vector<Changes> ExchangeSearch::Witnesses(
    std::span<const Exchange> exchanges) {
  const auto recover = [&](std::span<const Group> groups,
                           std::int64_t Exchange::* side) {
    std::vector<std::int64_t> sizes;
    sizes.reserve(exchanges.size());
    for (const Exchange& exchange : exchanges) sizes.push_back(exchange.*side);
    return RecoverPackings(groups, sizes, plan_.width, workshop_);
  };
  const std::vector<Packing> removed =
      recover(plan_.removals, &Exchange::removed);
  const std::vector<Packing> added = recover(plan_.additions, &Exchange::added);
  std::vector<Changes> changes;
  changes.reserve(exchanges.size());
  for (std::size_t j = 0; j < exchanges.size(); ++j) {
    changes.push_back(Merge(removed[j], added[j]));
  }
  return changes;
}

}  // namespace smallsack::internal
