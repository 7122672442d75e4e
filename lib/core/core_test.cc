#include <gtest/gtest.h>

#include <atomic>
#include <chrono>
#include <stdexcept>
#include <thread>
#include <utility>

#include "lib/core/arithmetic.h"
#include "lib/core/assert.h"
#include "lib/core/budget.h"
#include "smallsack/types.h"

namespace smallsack::internal {
namespace {

template <typename Action>
StopReason ReasonOf(Action action) {
  try {
    action();
  } catch (const LimitReached& limit) {
    return limit.reason();
  }
  return StopReason::kNone;
}

TEST(Total, PrintsItsWholeRange) {
  EXPECT_EQ(ToString(0), "0");
  EXPECT_EQ(ToString(-120), "-120");
  EXPECT_EQ(ToString((-2 * kTotalMax) - 2),
            "-170141183460469231731687303715884105728");
}

TEST(Arithmetic, RoundsNegativeQuotients) {
  EXPECT_EQ(FloorDiv(-7, 2), -4);
  EXPECT_EQ(CeilDiv(-7, 2), -3);
  EXPECT_EQ(CeilDiv(7, 2), 4);
  EXPECT_EQ(FloorMod(-7, 3), 2);
}

TEST(Ensure, ThrowsOnlyOnAFalseClaim) {
  EXPECT_NO_THROW(Ensure(true, "fine"));
  EXPECT_THROW(Ensure(false, "broken"), std::logic_error);
}

TEST(Budget, NamesTheLimitThatStopsIt) {
  const std::atomic<bool> cancel = true;
  Budget cancelled({.cancel = &cancel});
  Budget late({.time = std::chrono::seconds(0)});
  Budget roomy({.time = std::chrono::hours(1)});
  EXPECT_EQ(ReasonOf([&] { cancelled.Spend(1 << 20); }),
            StopReason::kCancelled);
  EXPECT_EQ(ReasonOf([&] { late.Spend(1 << 20); }), StopReason::kTime);
  EXPECT_EQ(ReasonOf([&] { roomy.Spend(1 << 20); }), StopReason::kNone);
  EXPECT_EQ(roomy.work(), 1 << 20);
}

TEST(Budget, CancelsAtAGivenAmountOfWork) {
  Budget budget;
  budget.CancelAfter(10);
  EXPECT_EQ(ReasonOf([&] { budget.Spend(10); }), StopReason::kNone);
  EXPECT_EQ(ReasonOf([&] { budget.Spend(1); }), StopReason::kCancelled);
}

TEST(Budget, CountsReservationsWhileTheyLive) {
  Budget budget({.memory_bytes = 100});
  {
    Reservation first(budget, 60);
    const Reservation moved = std::move(first);
    EXPECT_EQ(ReasonOf([&] { const Reservation second(budget, 41); }),
              StopReason::kMemory);
  }
  EXPECT_TRUE(budget.CanReserve(100));
  EXPECT_EQ(budget.peak_bytes(), 60U);
}

TEST(Budget, DefaultMemoryComesFromTheMachine) {
  const Budget budget;
  EXPECT_TRUE(budget.CanReserve(Total{1} << 25));
  EXPECT_FALSE(budget.CanReserve(Total{1} << 46));
  EXPECT_FALSE(budget.CanReserve(kTotalMax));
}

TEST(Budget, BeatsOnlyOnItsOwnThread) {
  Budget budget;
  int beats = 0;
  budget.SetHeartbeat([&] { ++beats; });
  std::this_thread::sleep_for(std::chrono::milliseconds(110));
  std::thread([&] { budget.Poll(); }).join();
  EXPECT_EQ(beats, 0);
  budget.Poll();
  EXPECT_EQ(beats, 1);
}

}  // namespace
}  // namespace smallsack::internal
