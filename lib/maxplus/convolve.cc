#include "lib/maxplus/convolve.h"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "lib/core/arithmetic.h"
#include "lib/core/assert.h"
#include "lib/core/budget.h"
#include "lib/maxplus/cell.h"
#include "lib/maxplus/groups.h"
#include "lib/maxplus/kernels.h"
#include "lib/maxplus/matrix.h"
#include "lib/maxplus/passes.h"
#include "lib/smawk/smawk.h"
#include "smallsack/types.h"

namespace smallsack::internal {
namespace {

// Work is in nanoseconds as measured with 64-byte vectors and a 1 MiB cache. It
// is counted alike on every machine, so that every machine takes the same path.
constexpr std::int64_t kVectorBytes = 64;
constexpr std::int64_t kCacheBytes = 1 << 20;
constexpr std::int64_t kWorkPerGroup = 150;
constexpr std::int64_t kWorkPerComparison = 4;
constexpr std::int64_t kComparisonsPerCell = 6;
constexpr std::int64_t kWorkPerSmawkCell = 6;

// Wider strips are cut, so that limits are polled and rows stay in the cache.
constexpr std::int64_t kWidestStrip = 4096;

Total PassWork(const Pass& pass, std::int64_t reach, std::int64_t size,
               CellWidth width) {
  const auto bytes = static_cast<std::int64_t>(width);
  const std::int64_t lanes = kVectorBytes / bytes;
  const Total rows = (reach / size) + Total{1} - pass.parcel;
  if (width == CellWidth::k128 || size < lanes) {
    return rows * pass.steps * (3 + Total{size} * (bytes + 8) / 12);
  }
  const std::int64_t per_vector = reach < kCacheBytes / bytes ? 1 : 4;
  return rows * (4 + Total{CeilDiv(size, lanes)} * (per_vector + pass.steps));
}

Total PassesWork(std::span<const Pass> passes, std::int64_t reach,
                 std::int64_t size, CellWidth width) {
  Total work = 0;
  for (const Pass& pass : passes) work += PassWork(pass, reach, size, width);
  return work;
}

Total SmawkWork(std::int64_t reach) {
  return (Total{reach} + 1) *
         (kWorkPerSmawkCell + (kComparisonsPerCell * kWorkPerComparison));
}

template <typename Cell>
void ConvolveByPasses(std::span<Cell> table, Strip strip,
                      std::span<const Pass> passes, Budget& budget) {
  for (std::int64_t begin = strip.begin; begin < strip.end;
       begin += kWidestStrip) {
    const std::int64_t end = std::min(strip.end, begin + kWidestStrip);
    for (const Pass& pass : passes) {
      // The shares add up to the same, wherever the strips are cut.
      const Total work = PassWork(pass, std::ssize(table) - 1, strip.size,
                                  CellWidth{sizeof(Cell)});
      budget.Spend(
          Saturate((work * end / strip.size) - (work * begin / strip.size)));
      ApplyPass(table, {strip.size, begin, end}, pass);
    }
  }
}

template <typename Cell>
void ConvolveBySmawk(std::span<Cell> table, Strip strip,
                     std::span<const Cell> best_values, Budget& budget) {
  Smawk smawk;
  std::vector<Cell> before;
  std::vector<Smawk::Index> reachable;
  for (std::int64_t residue = strip.begin; residue < strip.end; ++residue) {
    before.clear();
    reachable.clear();
    for (std::int64_t at = residue; at < std::ssize(table); at += strip.size) {
      if (Reachable(table[at])) reachable.push_back(std::ssize(before));
      before.push_back(table[at]);
    }
    const std::int64_t rows = std::ssize(before);
    budget.Spend(kWorkPerSmawkCell * rows);
    if (reachable.empty()) continue;

    const ResidueMatrix<Cell> matrix = {before, best_values};
    std::int64_t comparisons = 0;
    const std::span<const Smawk::Index> best =
        smawk.RowMaxima(rows, reachable, [&](auto row, auto left, auto right) {
          ++comparisons;
          return matrix.RightWins(row, left, right);
        });
    for (std::int64_t row = 0; row < rows; ++row) {
      table[residue + (row * strip.size)] =
          matrix.Entry(row, best[row]).value_or(kUnreachable<Cell>);
    }
    budget.Spend(kWorkPerComparison * comparisons);
  }
}

}  // namespace

template <typename Cell>
void Convolve(std::span<Cell> table, const Group& group, Workshop& workshop) {
  const std::int64_t reach = std::ssize(table) - 1;
  SMALLSACK_ASSERT(reach <= group.room);
  workshop.budget.Spend(kWorkPerGroup);
  const std::int64_t most_copies = std::min(group.copies, reach / group.size);
  if (most_copies == 0) return;

  const std::vector<Pass> passes = SplitIntoPasses(group, reach / group.size);
  const Total passes_work =
      PassesWork(passes, reach, group.size, CellWidth{sizeof(Cell)});
  const bool by_smawk = workshop.method == Method::kCheapest
                            ? SmawkWork(reach) < passes_work
                            : workshop.method == Method::kSmawk;
  const std::vector<Cell> best_values =
      BestValues<Cell>(group, by_smawk ? most_copies : 0);
  const Total work = by_smawk ? SmawkWork(reach) : passes_work;
  workshop.team.Share(
      group.size, Saturate(work / workshop.grain),
      [&](std::int64_t begin, std::int64_t end) {
        const Strip strip = {group.size, begin, end};
        if (by_smawk) {
          ConvolveBySmawk<Cell>(table, strip, best_values, workshop.budget);
        } else {
          ConvolveByPasses(table, strip, passes, workshop.budget);
        }
      });
  ++(by_smawk ? workshop.by_smawk : workshop.by_passes);
}

template void Convolve(std::span<std::int32_t>, const Group&, Workshop&);
template void Convolve(std::span<std::int64_t>, const Group&, Workshop&);
template void Convolve(std::span<Total>, const Group&, Workshop&);

Total ConvolutionWork(std::int64_t reach, const Group& group, CellWidth width) {
  return kWorkPerGroup +
         std::min(SmawkWork(reach),
                  PassesWork(SplitIntoPasses(group, reach / group.size), reach,
                             group.size, width));
}

Total ConvolutionBytes(std::int64_t reach, const Group& group,
                       CellWidth width) {
  // For each row of SMAWK's matrix: two cells and four indices.
  return ((reach / group.size) + Total{1}) *
         ((2 * static_cast<int>(width)) + (4 * sizeof(Smawk::Index)));
}

}  // namespace smallsack::internal
