#pragma once

#include <string>

#include "core/project/project.h"

namespace byteyard::project {

struct Imported {
  Project project;               // Its language is empty if nothing tells.
  std::string manifest_problem;  // Why a manifest that was there went unused.
};

// Makes a project of a zip's files: by its manifest, or else by a guess. `name` is
// the zip's, without its extension. Throws a ProjectError.
Imported import_project(const MemoryFiles& found, std::string name);

}  // namespace byteyard::project
