#pragma once

#include <string>
#include <string_view>

#include "core/project/project.h"

namespace byteyard::project {

// What stands in an address before the project.
inline constexpr std::string_view link_mark = "#p=";

// From the mark on. Throws a ProjectError.
std::string encode_link(const Project& project);

// Takes a whole address, or the part from the mark on. Throws a ProjectError.
Project decode_link(std::string_view link);

}  // namespace byteyard::project
