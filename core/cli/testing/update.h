#pragma once

#include <string>
#include <vector>

#include "core/cli/testing/test.h"

namespace byteyard::cli::testing {

// Rewrites expectations and screenshots to what the tests gave, and nothing else of their files.
// Gives the paths that it wrote. Throws a UsageError if one cannot be written.
std::vector<std::string> update(const std::vector<Test>& tests,
                                const std::vector<Outcome>& outcomes);

}  // namespace byteyard::cli::testing
