#pragma once

#include <optional>
#include <string>

#include "core/cli/arguments.h"
#include "core/host/source_folder.h"
#include "core/lang/language.h"
#include "core/project/project.h"

namespace byteyard::cli {

// The program that a command line names, with its options settled.
struct Request {
  std::string language;
  BuildOptions options;
  std::string program_arguments;
  std::optional<project::Project> project;     // From a link or a zip. It sees no file but its own.
  std::optional<host::SourceFolder> confined;  // For a source on the disk, with --confine.
  std::optional<Recording> recording;          // That of --replay, or else a link's.

  const Files& files() const;
};

BuildOptions build_options(const Arguments& arguments);

// What the build of `main` may read.
host::SourceFolder folder_for(const std::string& main, const Arguments& arguments);

// Options on the command line come before a project's own. Throws a UsageError.
Request read_request(const Arguments& arguments);

}  // namespace byteyard::cli
