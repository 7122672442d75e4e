#include "cli/progress.h"

#include <unistd.h>

#include <chrono>
#include <mutex>
#include <string>
#include <system_error>
#include <thread>
#include <utility>

#include "cli/console.h"

namespace smallsack::cli {

Progress::Progress(std::string text) : text_(std::move(text)) {
  if (isatty(STDERR_FILENO) == 0) return;
  try {
    ticker_ = std::thread(&Progress::Tick, this);
  } catch (const std::system_error&) {
    Warn("no thread is left to show progress");
  }
}

Progress::~Progress() {
  if (!is_visible()) return;
  {
    const std::lock_guard lock(mutex_);
    has_ended_ = true;
  }
  ended_.notify_one();
  ticker_.join();
}

void Progress::Set(std::string text) {
  const std::lock_guard lock(mutex_);
  text_ = std::move(text);
}

void Progress::Tick() {
  using std::chrono::milliseconds;
  const auto start = std::chrono::steady_clock::now();
  std::unique_lock lock(mutex_);
  const auto ends_within = [&](milliseconds time) {
    return ended_.wait_for(lock, time, [&] { return has_ended_; });
  };
  if (ends_within(milliseconds(1000))) return;
  do {
    const auto elapsed = std::chrono::steady_clock::now() - start;
    if (text_.empty()) continue;
    ShowStatus(std::to_string(elapsed / milliseconds(1000)) + " s: " + text_);
  } while (!ends_within(milliseconds(200)));
  ShowStatus("");
}

}  // namespace smallsack::cli
