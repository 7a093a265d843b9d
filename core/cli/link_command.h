#pragma once

#include "core/cli/arguments.h"

namespace byteyard::cli {

// Prints the link of a source and all that it reads. Throws a UsageError if none can be made.
ExitCode print_link(const Arguments& arguments);

}  // namespace byteyard::cli
