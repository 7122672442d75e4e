// The plain data that both solvers share.

#ifndef SMALLSACK_TYPES_H_
#define SMALLSACK_TYPES_H_

#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <stdexcept>
#include <string>

namespace smallsack {

// An exact sum of sizes or values.
__extension__ using Total = __int128;

// The decimal digits of `total`, which streams cannot print.
std::string ToString(Total total);

// The count of an item that never runs out. Other negative counts are refused.
inline constexpr std::int64_t kUnbounded =
    std::numeric_limits<std::int64_t>::min();

// A Knapsack item: up to `count` copies may be taken.
struct Item {
  std::int64_t size = 0;
  std::int64_t value = 0;
  std::int64_t count = 1;

  friend bool operator==(const Item&, const Item&) = default;
};

// A Subset Sum item: up to `count` copies may be taken.
struct Amount {
  std::int64_t size = 0;
  std::int64_t count = 1;

  friend bool operator==(const Amount&, const Amount&) = default;
};

// When a solver gives up and returns what it has.
struct Limits {
  // Wall-clock time from the start of the call. Unset: no limit.
  std::optional<std::chrono::duration<double>> time;
  // The solver's tables, beyond memory linear in the number of items.
  // Unset: half of the machine's memory.
  std::optional<std::size_t> memory_bytes;
  // The solver stops soon after this flag is set, from any thread or from a
  // signal handler.
  const std::atomic<bool>* cancel = nullptr;
};

// The limit that stopped a solver.
enum class StopReason : std::uint8_t { kNone, kTime, kMemory, kCancelled };

// Thrown for input that has no meaning or cannot be represented. what() names
// the cause.
class InputError : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

}  // namespace smallsack

#endif  // SMALLSACK_TYPES_H_
