#pragma once

#include "core/testing/test.h"

namespace byteyard::testing {

// Builds a test, runs it if its expectations need that, and checks them. It writes nothing, and
// any number may go on at once.
Outcome try_test(const Test& test, double timeout_seconds);

}  // namespace byteyard::testing
