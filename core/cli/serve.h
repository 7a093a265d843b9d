#pragma once

#include "core/cli/arguments.h"

namespace byteyard::cli {

// Serves the site, and any project, until the process is ended. Throws a UsageError if it cannot
// start.
ExitCode serve(const Arguments& arguments);

}  // namespace byteyard::cli
