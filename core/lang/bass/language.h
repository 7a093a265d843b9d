#pragma once

#include "core/lang/language.h"

namespace byteyard::bass {

const Language& language();

// Whether a build would use the older dialect, whose command line behaves differently.
bool is_v14(const Files& files, const BuildOptions& options);

}  // namespace byteyard::bass
