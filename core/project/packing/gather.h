#pragma once

#include <string>
#include <vector>

#include "core/project/project.h"
#include "core/workbench/build.h"

namespace byteyard::project {

// Makes a project of a source on the disk, all that its build reads, and `extra_files`. `original`
// is its build from the disk, which the project's must match. Throws a ProjectError.
Project gather(const std::string& language, const Files& disk, const BuildOptions& options,
               const Build& original, const std::vector<std::string>& extra_files);

}  // namespace byteyard::project
