#pragma once

#include <vector>

#include "core/cli/arguments.h"
#include "core/testing/test.h"

namespace byteyard::cli {

// The tests in the paths of the command line, each once. Throws a UsageError.
std::vector<testing::Test> find_tests(const Arguments& arguments);

// The sources and Markdown files in a folder, at any depth. Throws a UsageError.
std::vector<std::string> possible_tests_in(const std::string& folder);

}  // namespace byteyard::cli
