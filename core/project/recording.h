#pragma once

#include <nlohmann/json_fwd.hpp>

#include "core/debug/timeline.h"

namespace byteyard::project {

// A link's `recording`. Throws a ProjectError.
Recording read_recording(const nlohmann::json& fields);

}  // namespace byteyard::project
