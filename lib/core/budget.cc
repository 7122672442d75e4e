#include "lib/core/budget.h"

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <functional>
#include <thread>
#include <utility>

#include "lib/core/machine_memory.h"
#include "smallsack/types.h"

namespace smallsack::internal {
namespace {

constexpr std::chrono::milliseconds kHeartbeatPeriod{100};

// Below this, the default limit is not worth a system call.
constexpr Total kSurelyAvailableBytes = Total{1} << 24;

// No allocation can be larger, whatever the limit says.
constexpr Total kAddressableBytes = Total{1} << 47;

}  // namespace

Budget::Budget(const Limits& limits, Trace* trace)
    : limits_(limits), trace_(trace) {
  if (limits_.time) start_ = Clock::now();
}

void Budget::Poll() {
  if (work_ > cancel_after_ || (limits_.cancel != nullptr && *limits_.cancel)) {
    throw LimitReached(StopReason::kCancelled);
  }
  if (limits_.time && Clock::now() - start_ >= *limits_.time) {
    throw LimitReached(StopReason::kTime);
  }
  if (heartbeat_ && std::this_thread::get_id() == heartbeat_thread_ &&
      Clock::now() - last_heartbeat_ >= kHeartbeatPeriod) {
    last_heartbeat_ = Clock::now();
    heartbeat_();
  }
}

bool Budget::CanReserve(Total bytes) const {
  if (bytes > kAddressableBytes) return false;
  const Total wanted = bytes + bytes_;
  if (limits_.memory_bytes) return wanted <= *limits_.memory_bytes;
  return wanted <= kSurelyAvailableBytes || wanted <= DefaultMemoryLimit();
}

void Budget::SetHeartbeat(std::function<void()> heartbeat) {
  heartbeat_ = std::move(heartbeat);
  heartbeat_thread_ = std::this_thread::get_id();
  last_heartbeat_ = Clock::now();
}

void Reservation::Resize(Total bytes) {
  if (bytes > bytes_ && !budget_->CanReserve(bytes - bytes_)) {
    throw LimitReached(StopReason::kMemory);
  }
  const auto held = static_cast<std::size_t>(bytes);
  const std::size_t total = budget_->bytes_ += held - bytes_;
  bytes_ = held;
  budget_->peak_bytes_ = std::max<std::size_t>(budget_->peak_bytes_, total);
}

}  // namespace smallsack::internal
