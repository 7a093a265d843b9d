#pragma once

#include "core/cli/testing/test.h"

namespace byteyard::cli::testing {

// Builds a test, runs it if its expectations need that, and checks them. It writes nothing, and
// any number may go on at once.
Outcome try_test(const Test& test, double timeout_seconds);

}  // namespace byteyard::cli::testing
