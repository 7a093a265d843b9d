#pragma once

#include "core/testing/test.h"
#include "core/workbench/run.h"

namespace byteyard::testing {

// The expectations of registers, memory and cycles at the end of a run. May throw a BadExpectation.
void check_machine(const Run& run, Verdict& verdict);

}  // namespace byteyard::testing
