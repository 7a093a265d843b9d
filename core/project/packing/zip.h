#pragma once

#include <string>

#include "core/project/project.h"

namespace byteyard::project {

// The files of a zip on the disk, without what file managers and version control leave. A symbolic
// link in it is a plain file. Throws a ProjectError.
MemoryFiles read_zip(const std::string& path);

}  // namespace byteyard::project
