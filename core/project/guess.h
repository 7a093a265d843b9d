#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/source/files.h"

namespace byteyard::project {

struct Guess {
  std::string main;
  std::string language;
  bool is_language_sure = false;  // Otherwise it is only the likeliest.
};

// For files that come with no settings. `name` is their folder's or their zip's. Nothing if none of
// them is text or a built program.
std::optional<Guess> guess_project(const MemoryFiles& files, std::string_view name);

}  // namespace byteyard::project
