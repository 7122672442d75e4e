// The time, memory and work of one call. Every algorithm reports to a Budget,
// which unwinds it by an exception when a limit is reached.

#ifndef SMALLSACK_LIB_CORE_BUDGET_H_
#define SMALLSACK_LIB_CORE_BUDGET_H_

#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <map>
#include <string_view>
#include <thread>
#include <utility>

#include "smallsack/types.h"

namespace smallsack::internal {

// Thrown by a Budget; the public functions turn it into a status.
class LimitReached : public std::exception {
 public:
  explicit LimitReached(StopReason reason) : reason_(reason) {}
  [[nodiscard]] StopReason reason() const { return reason_; }

 private:
  StopReason reason_;
};

// How often each named path ran. Tests read it, so that a fallback cannot pass
// for the algorithm under test.
using Trace = std::map<std::string_view, std::int64_t>;

// Spend, Poll and reservations may come from several threads at once; Mark only
// from the thread that made the Budget.
class Budget {
 public:
  explicit Budget(const Limits& limits = {}, Trace* trace = nullptr);

  // Counts `work` elementary steps (cells, comparisons, words) and polls now
  // and then. The count is deterministic. Call it for batches of steps, at
  // least every millisecond or so, and not for each step.
  void Spend(std::int64_t work) {
    const std::int64_t before =
        work_.fetch_add(work, std::memory_order_relaxed);
    const std::int64_t after = before + work;
    if ((before >> kPollShift) != (after >> kPollShift) ||
        after > cancel_after_) {
      Poll();
    }
  }

  // Throws LimitReached if the time is up or the call is cancelled.
  void Poll();

  [[nodiscard]] std::int64_t work() const { return work_; }
  [[nodiscard]] std::size_t peak_bytes() const { return peak_bytes_; }

  // Whether a Reservation of `bytes` would succeed now.
  [[nodiscard]] bool CanReserve(Total bytes) const;

  // Notes that the path `name`, a string literal, ran.
  void Mark(std::string_view name) {
    if (trace_ != nullptr) ++(*trace_)[name];
  }

  // Makes Poll call `heartbeat` about ten times a second, on this thread only.
  void SetHeartbeat(std::function<void()> heartbeat);

  // Makes the first Spend past `work` steps throw as if cancelled, so that
  // tests can stop an algorithm at a reproducible point.
  void CancelAfter(std::int64_t work) { cancel_after_ = work; }

 private:
  friend class Reservation;
  using Clock = std::chrono::steady_clock;
  static constexpr int kPollShift = 15;

  Limits limits_;
  Trace* trace_;
  Clock::time_point start_;
  std::atomic<std::int64_t> work_ = 0;
  std::int64_t cancel_after_ = INT64_MAX;
  std::atomic<std::size_t> bytes_ = 0;
  std::atomic<std::size_t> peak_bytes_ = 0;
  std::function<void()> heartbeat_;
  std::thread::id heartbeat_thread_;
  Clock::time_point last_heartbeat_;
};

// Holds memory of a Budget for as long as it lives. Make one before allocating
// a table; sizes are 128-bit, so that a hopeless one cannot wrap.
class Reservation {
 public:
  // Throws LimitReached if the memory limit would be passed.
  Reservation(Budget& budget, Total bytes) : budget_(&budget) { Resize(bytes); }
  Reservation(Reservation&& other) noexcept
      : budget_(other.budget_), bytes_(std::exchange(other.bytes_, 0)) {}
  Reservation& operator=(Reservation&& other) noexcept {
    std::swap(budget_, other.budget_);
    std::swap(bytes_, other.bytes_);
    return *this;
  }
  Reservation(const Reservation&) = delete;
  Reservation& operator=(const Reservation&) = delete;
  ~Reservation() { budget_->bytes_ -= bytes_; }

  // Holds `bytes` from now on, or throws LimitReached and changes nothing.
  void Resize(Total bytes);

 private:
  Budget* budget_;
  std::size_t bytes_ = 0;
};

}  // namespace smallsack::internal

#endif  // SMALLSACK_LIB_CORE_BUDGET_H_
