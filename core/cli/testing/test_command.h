#pragma once

#include "core/cli/arguments.h"

namespace byteyard::cli {

// Carries out `test`. Throws a UsageError if the command line cannot be followed.
ExitCode run_tests(const Arguments& arguments);

}  // namespace byteyard::cli
