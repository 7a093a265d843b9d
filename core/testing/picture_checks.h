#pragma once

#include "core/testing/test.h"
#include "core/workbench/run.h"

namespace byteyard::testing {

// The expectations of the last picture of a run. May throw a BadExpectation.
void check_picture(Run& run, Verdict& verdict);

}  // namespace byteyard::testing
