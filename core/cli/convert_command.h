#pragma once

#include "core/cli/arguments.h"

namespace byteyard::cli {

ExitCode convert_asset(const Arguments& arguments);

}  // namespace byteyard::cli
