#pragma once

#include <string>
#include <vector>

#include "core/cli/testing/test.h"

namespace byteyard::cli::testing {

// The XML that CI services read.
std::string junit_report(const std::vector<Test>& tests, const std::vector<Outcome>& outcomes);

}  // namespace byteyard::cli::testing
