// Runs a fuzz target on the given files and folders, with no fuzzing engine.
// Fails if they hold no input.

#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <set>
#include <span>
#include <vector>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data,
                                      std::size_t size);

int main(int argc, char** argv) {
  namespace fs = std::filesystem;
  // Under `bazel run`, paths are relative to where the user stands.
  const char* user_directory = std::getenv("BUILD_WORKING_DIRECTORY");
  std::set<fs::path> inputs;
  for (const char* argument : std::span(argv, argc).subspan(1)) {
    fs::path path = argument;
    if (!fs::exists(path) && user_directory != nullptr) {
      path = user_directory / path;
    }
    if (fs::is_directory(path)) {
      inputs.insert(fs::directory_iterator(path), fs::directory_iterator());
    } else {
      inputs.insert(path);
    }
  }
  if (inputs.empty()) {
    std::fputs("The corpus is empty.\n", stderr);
    return EXIT_FAILURE;
  }
  for (const fs::path& input : inputs) {
    std::ifstream file(input, std::ios::binary);
    if (!file) {
      std::fprintf(stderr, "The corpus is missing: cannot read %s\n",
                   input.c_str());
      return EXIT_FAILURE;
    }
    std::fprintf(stderr, "Running %s\n", input.c_str());
    const std::vector<std::uint8_t> bytes(std::istreambuf_iterator<char>(file),
                                          {});
    LLVMFuzzerTestOneInput(bytes.data(), bytes.size());
  }
  std::printf("Replayed %zu inputs.\n", inputs.size());
  return EXIT_SUCCESS;
}
