// Worth running under --config=tsan too.

#include "cli/in_order.h"

#include <gtest/gtest.h>

#include <atomic>
#include <cstddef>
#include <latch>
#include <stdexcept>
#include <thread>
#include <vector>

namespace smallsack::cli {
namespace {

TEST(RunInOrder, DeliversInOrderWhatEndsOutOfOrder) {
  std::atomic<bool> cancel = false;
  // The first job cannot end unless another thread does all the others.
  constexpr std::size_t kJobs = 200;
  std::latch others(kJobs - 1);
  std::vector<std::size_t> results(kJobs);
  std::size_t delivered = 0;
  const std::thread::id caller = std::this_thread::get_id();
  RunInOrder(
      kJobs, 4, cancel,
      [&](std::size_t job) {
        job == 0 ? others.wait() : others.count_down();
        results[job] = job + 1;
      },
      [&](std::size_t job) {
        EXPECT_TRUE(results[job] == ++delivered &&
                    std::this_thread::get_id() == caller);
      });
  EXPECT_TRUE(delivered == kJobs && !cancel);
}

TEST(RunInOrder, WorksOnTheCallingThreadIfItHasOne) {
  std::atomic<bool> cancel = false;
  std::thread::id worker;
  RunInOrder(
      1, 1, cancel, [&](std::size_t) { worker = std::this_thread::get_id(); },
      [](std::size_t) {});
  EXPECT_TRUE(worker == std::this_thread::get_id());
}

TEST(RunInOrder, CancelsTheRestAfterAnError) {
  std::atomic<bool> cancel = false;
  std::size_t delivered = 0;
  const auto work = [&](std::size_t job) {
    if (job == 3) throw std::runtime_error("job 3");
    while (job > 3 && !cancel) std::this_thread::yield();
  };
  EXPECT_THROW(
      RunInOrder(50, 3, cancel, work, [&](std::size_t) { ++delivered; }),
      std::runtime_error);
  EXPECT_TRUE(delivered == 3 && cancel);
}

}  // namespace
}  // namespace smallsack::cli
