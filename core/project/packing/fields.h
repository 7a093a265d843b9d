#pragma once

#include <string>
#include <string_view>

#include "core/project/project.h"

// The JSON of a link and of a zip's manifest. Each function throws a ProjectError.
namespace byteyard::project {

Project read_link_fields(std::string_view json);
std::string write_link_fields(const Project& project);

// The project has no files yet.
Project read_manifest(std::string_view json);

}  // namespace byteyard::project
