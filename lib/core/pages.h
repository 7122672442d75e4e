// Hints that spare page faults, which can cost more than an easy solve does.
// The system may ignore them.

#ifndef SMALLSACK_LIB_CORE_PAGES_H_
#define SMALLSACK_LIB_CORE_PAGES_H_

#include <cstddef>
#include <vector>

namespace smallsack::internal {

// For memory that is about to be written whole.
void WillFill(void* memory, std::size_t bytes);

// For memory of which much will be written.
void WillUse(void* memory, std::size_t bytes);

// An empty vector, to which `length` elements are about to be added.
template <typename T>
std::vector<T> VectorToFill(std::size_t length) {
  std::vector<T> vector;
  vector.reserve(length);
  WillFill(vector.data(), length * sizeof(T));
  return vector;
}

}  // namespace smallsack::internal

#endif  // SMALLSACK_LIB_CORE_PAGES_H_
