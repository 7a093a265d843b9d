#pragma once

#include <string>
#include <vector>

#include "core/testing/test.h"

namespace byteyard::cli {

// Rewrites expectations and screenshots to what the tests gave, and nothing else of their files.
// Gives the paths that it wrote. Throws if one cannot be written.
std::vector<std::string> update(const std::vector<testing::Test>& tests,
                                const std::vector<testing::Outcome>& outcomes);

}  // namespace byteyard::cli
