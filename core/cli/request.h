#pragma once

#include <optional>
#include <string>

#include "core/cli/arguments.h"
#include "core/lang/language.h"
#include "core/project/project.h"

namespace byteyard::cli {

// The program that a command line names, with its options settled.
struct Request {
  std::string language;
  BuildOptions options;
  std::string program_arguments;
  std::optional<project::Project> project;  // From a link or a zip. It sees no file but its own.

  const Files& files() const;
};

BuildOptions build_options(const Arguments& arguments);

// Options on the command line come before a project's own. Throws a UsageError.
Request read_request(const Arguments& arguments);

}  // namespace byteyard::cli
