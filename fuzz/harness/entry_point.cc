// libFuzzer's entry point, around FuzzOne.
//
// With SMALLSACK_INSTANCE_FILE set, all that the case shows is printed as it
// happens and its instance is written to that file, so that both survive a
// crash.

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <exception>
#include <fstream>
#include <string>
#include <string_view>

#include "fuzz/harness/fuzz_target.h"

namespace smallsack::verify {
namespace {

class Printer final : public Observer {
 public:
  explicit Printer(const char* instance_file) : instance_file_(instance_file) {}

  [[nodiscard]] bool WantsText() const override { return true; }

  void Shown(std::string_view name, const std::string& text) override {
    std::fprintf(stderr, "%s: %s\n", std::string(name).c_str(), text.c_str());
  }

  void ShownInstance(const std::string& plain) override {
    if (instance_file_ != nullptr) std::ofstream(instance_file_) << plain;
    instance_file_ = nullptr;
  }

 private:
  const char* instance_file_;
};

// The discrepancy on these bytes, if there is one.
std::optional<std::string> Run(std::string_view bytes, Observer& observer) {
  ByteChoices choices(bytes);
  Case c(choices, observer);
  try {
    FuzzOne(c);
  } catch (const std::exception& error) {
    return error.what();
  }
  return std::nullopt;
}

}  // namespace
}  // namespace smallsack::verify

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data,
                                      std::size_t size) {
  namespace verify = smallsack::verify;
  static const char* const instance_file =
      std::getenv("SMALLSACK_INSTANCE_FILE");
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  verify::Observer silent;
  verify::Printer printer(instance_file);

  const auto discrepancy =
      verify::Run(bytes, instance_file != nullptr ? printer : silent);
  if (!discrepancy) return 0;
  if (instance_file == nullptr) verify::Run(bytes, printer);
  std::fprintf(stderr, "DISCREPANCY: %s\n", discrepancy->c_str());
  std::abort();
}
