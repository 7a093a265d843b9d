#pragma once

#include <string>
#include <string_view>

#include "core/project/project.h"

// The JSON of a link, a zip's manifest and a recording. Each function throws a ProjectError.
namespace byteyard::project {

Project read_link_fields(std::string_view json);
std::string write_link_fields(const Project& project);

// The project has no files yet.
Project read_manifest(std::string_view json);
// Those that are set.
std::string write_settings(const Project& project);

Recording read_recording_fields(std::string_view json);
std::string write_recording_fields(const Recording& recording);

}  // namespace byteyard::project
