#pragma once

#include <vector>

#include "core/cli/arguments.h"
#include "core/testing/test.h"

namespace byteyard::cli {

// The tests in the paths of the command line, each once. Throws a UsageError.
std::vector<testing::Test> find_tests(const Arguments& arguments);

}  // namespace byteyard::cli
