#pragma once

#include <string>
#include <vector>

#include "core/workbench/build.h"

// The files that a source itself asks to have written or deleted.
namespace byteyard::cli {

std::vector<std::string> paths_changed_by(const Program& program);

// Prints an error for each that is outside the folder of `main`. False if there is any.
bool keeps_to_its_folder(const Program& program, const std::string& main);

// `later` is what the command goes on to write. If one of those or of the source's own files would
// replace a source or a read-only file, it throws before it changes anything.
void write_source_outputs(const Executable& executable, const std::string& main,
                          const std::vector<std::string>& later);

}  // namespace byteyard::cli
