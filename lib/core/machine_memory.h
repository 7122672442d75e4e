// How much memory this process may use.

#ifndef SMALLSACK_LIB_CORE_MACHINE_MEMORY_H_
#define SMALLSACK_LIB_CORE_MACHINE_MEMORY_H_

#include <cstddef>
#include <string>

namespace smallsack::internal {

// Half of the least of the machine's memory, the limit of the process's control
// group, and its limits on address space and data (ulimit -v and -d).
std::size_t DefaultMemoryLimit();

// The least memory limit of the control groups, version 1 or 2, that the file
// `membership` lists and of their ancestors under `mount`; SIZE_MAX for none.
std::size_t ControlGroupLimit(const std::string& membership,
                              const std::string& mount);

}  // namespace smallsack::internal

#endif  // SMALLSACK_LIB_CORE_MACHINE_MEMORY_H_
