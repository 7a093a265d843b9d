#pragma once

#include "core/cli/arguments.h"

namespace byteyard::cli {

// Throws a UsageError if the command line cannot be followed.
ExitCode execute(const Arguments& arguments);

}  // namespace byteyard::cli
