#pragma once

#include <vector>

#include "core/cli/arguments.h"
#include "core/cli/testing/test.h"

namespace byteyard::cli::testing {

// The tests in the paths of the command line, each once. Throws a UsageError.
std::vector<Test> find_tests(const Arguments& arguments);

}  // namespace byteyard::cli::testing
