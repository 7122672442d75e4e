// `smallsack solve` and `smallsack subset-sum`.

#ifndef SMALLSACK_CLI_SOLVE_COMMAND_H_
#define SMALLSACK_CLI_SOLVE_COMMAND_H_

#include "cli/flags.h"

namespace smallsack::cli {

// Returns the exit status. Throws for bad input and for output that is lost.
int RunSolve(const Flags& flags);

}  // namespace smallsack::cli

#endif  // SMALLSACK_CLI_SOLVE_COMMAND_H_
