#pragma once

#include <string>
#include <vector>

#include "core/cli/arguments.h"

namespace byteyard::cli {

// The words that tell the server of the project in `serve FILE`; core/server/main.cpp lists them.
// Throws a UsageError.
std::vector<std::string> served_project_words(const Arguments& arguments);

}  // namespace byteyard::cli
