#pragma once

#include <string>
#include <vector>

#include "core/testing/difference.h"
#include "core/testing/test.h"

// Expectations of what a build and a run put out. Each may throw a BadExpectation.
namespace byteyard::testing {

// Any message that is not expected is a failure.
void check_messages(const std::vector<Diagnostic>& messages, Verdict& verdict);
void check_bytes(const Bytes& output, Verdict& verdict);
// Unless `may_print_more`, a test with no `prints` must print nothing.
void check_text(const Items& printed, bool may_print_more, Verdict& verdict);

// As they are compared: safe to show, and with no blanks at their ends.
Items printed_lines(std::string_view text);

// Each as two digits in lower case.
Items read_bytes(const Expectation& expectation, std::string_view text);

}  // namespace byteyard::testing
