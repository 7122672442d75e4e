// A status line for long runs.

#ifndef SMALLSACK_CLI_PROGRESS_H_
#define SMALLSACK_CLI_PROGRESS_H_

#include <condition_variable>
#include <mutex>
#include <string>
#include <thread>

namespace smallsack::cli {

// From a second after it is made until it ends, shows the time and the latest
// text, if that is not empty. Unless standard error is a terminal it does
// nothing, and has no thread.
class Progress {
 public:
  explicit Progress(std::string text);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  [[nodiscard]] bool is_visible() const { return ticker_.joinable(); }

  // May be called from any thread.
  void Set(std::string text);

 private:
  void Tick();

  std::mutex mutex_;
  std::condition_variable ended_;
  bool has_ended_ = false;
  std::string text_;
  std::thread ticker_;
};

}  // namespace smallsack::cli

#endif  // SMALLSACK_CLI_PROGRESS_H_
