#pragma once

#include <string>
#include <vector>

#include "core/testing/test.h"

namespace byteyard::cli {

// The XML that CI services read.
std::string junit_report(const std::vector<testing::Test>& tests,
                         const std::vector<testing::Outcome>& outcomes);

}  // namespace byteyard::cli
