// Invariants, checked under --config=verify and in the fuzzers only.

#ifndef SMALLSACK_LIB_CORE_ASSERT_H_
#define SMALLSACK_LIB_CORE_ASSERT_H_

#include <stdexcept>
#include <string>

namespace smallsack::internal {

// Throws std::logic_error unless `holds`: a fault of ours, never of the input.
// For the checks that every build makes, such as that of a witness.
inline void Ensure(bool holds, const char* claim) {
  if (!holds) {
    throw std::logic_error(std::string("smallsack: internal error: ") + claim);
  }
}

}  // namespace smallsack::internal

#ifdef SMALLSACK_VERIFY
#define SMALLSACK_ASSERT(condition) \
  ::smallsack::internal::Ensure((condition), __FILE__ ": " #condition)
#else
#define SMALLSACK_ASSERT(condition) static_cast<void>(sizeof(!(condition)))
#endif

#endif  // SMALLSACK_LIB_CORE_ASSERT_H_
