#include "core/cli/request.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/cli/actions.h"
#include "core/cli/opening.h"
#include "core/cli/recording_file.h"
#include "core/cli/usage_error.h"

namespace byteyard::cli {
namespace {

void take_settings(const project::Project& project, Request& request) {
  request.options.main = project.main;
  if (request.language.empty()) {
    request.language = project.language;
  }
  if (request.options.dialect.empty() && request.language == project.language) {
    request.options.dialect = project.dialect;
  }
  if (request.options.machine.empty() && request.language == project.language) {
    request.options.machine = project.machine;
  }
  if (request.program_arguments.empty()) {
    request.program_arguments = project.arguments;
  }
  if (request.options.include_folders.empty()) {
    request.options.include_folders = project.include_folders;
  }
  if (request.options.definitions.empty()) {
    for (const std::string& definition : project.definitions) {
      request.options.definitions.push_back(parse_definition(definition));
    }
  }
  request.options.strict = request.options.strict || project.strict;
  request.recording = project.recording;
}

}  // namespace

const Files& Request::files() const {
  static const DiskFiles disk;
  if (project) {
    return project->files;
  }
  if (confined) {
    return *confined;
  }
  return disk;
}

host::SourceFolder folder_for(const std::string& main, const Arguments& arguments) {
  std::vector<std::string> named = arguments.include_folders;
  named.insert(named.end(), arguments.extra_files.begin(), arguments.extra_files.end());
  named.push_back(arguments.output);
  return {main, arguments.confine, std::move(named)};
}

BuildOptions build_options(const Arguments& arguments) {
  BuildOptions options{.main = arguments.file,
                       .dialect = arguments.dialect,
                       .include_folders = arguments.include_folders,
                       .strict = arguments.strict,
                       .machine = arguments.machine};
  for (const std::string& definition : arguments.definitions) {
    options.definitions.push_back(parse_definition(definition));
  }
  return options;
}

Request read_request(const Arguments& arguments) {
  Request request{
      .language = arguments.language,
      .options = build_options(arguments),
      .program_arguments = fmt::format("{}", fmt::join(arguments.program_arguments, " "))};
  if (is_packed(arguments.file)) {
    request.project = open_project(arguments.file);
    take_settings(*request.project, request);
  } else {
    require_file(arguments.file);
    request.options.output_path = arguments.output;
    if (arguments.confine) {
      request.confined = folder_for(arguments.file, arguments);
    }
  }

  if (!arguments.replay.empty()) {
    request.recording = read_recording_file(arguments.replay);
  }

  const std::string& main = request.options.main;
  if (request.language.empty()) {
    request.language = only_language(languages_of_file(request.files(), main), main);
  }
  if (const auto problem =
          check_choice(request.language, request.options.dialect, request.options.machine)) {
    throw UsageError(*problem);
  }
  const Language& language = *find_language(request.language);
  const std::vector<const MachineKind*> machines = machines_of(language);
  const auto takes_arguments = [](const MachineKind* kind) { return kind->info.takes_arguments; };
  if (!arguments.program_arguments.empty() &&
      std::none_of(machines.begin(), machines.end(), takes_arguments)) {
    throw UsageError(fmt::format("{} programs take no arguments", language.info().name));
  }
  return request;
}

}  // namespace byteyard::cli
