// `smallsack check`: feasibility by the reference checkers, which share no code
// with the solvers, and optimality by solving again.

#ifndef SMALLSACK_CLI_CHECK_COMMAND_H_
#define SMALLSACK_CLI_CHECK_COMMAND_H_

#include "cli/flags.h"

namespace smallsack::cli {

// Returns the exit status. Throws for bad input and for output that is lost.
int RunCheck(Flags flags);

}  // namespace smallsack::cli

#endif  // SMALLSACK_CLI_CHECK_COMMAND_H_
