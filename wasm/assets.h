#pragma once

#include "wasm/methods.h"

namespace byteyard::wasm {

// Adds to a `BuildResult` what it has to say of pictures and sounds.
val with_assets(val result, const Build& build, Session& session);

void bind_assets(const Methods& methods);

}  // namespace byteyard::wasm
