#include "core/cli/commands.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/cli/actions.h"
#include "core/cli/output.h"
#include "core/source/path.h"

namespace byteyard::cli {
namespace {

std::string choose_language(const Arguments& arguments) {
  if (!arguments.language.empty()) {
    return arguments.language;
  }
  std::vector<std::string> choices;
  const std::vector<const Language*> candidates = languages_of_file(DiskFiles(), arguments.file);
  if (candidates.size() == 1) {
    return std::string(candidates.front()->info().id);
  }
  for (const Language* language : candidates.empty() ? languages() : std::span(candidates)) {
    choices.push_back(fmt::format("--lang {}", language->info().id));
  }
  throw UsageError(fmt::format("cannot tell the language of '{}'; say {}", arguments.file,
                               fmt::join(choices, " or ")));
}

void check_request(const Arguments& arguments, const std::string& language_id) {
  if (const auto problem = check_choice(language_id, arguments.dialect)) {
    throw UsageError(*problem);
  }
  const Language& language = *find_language(language_id);
  if (!arguments.program_arguments.empty() && !machine_of(language).info.takes_arguments) {
    throw UsageError(fmt::format("{} programs take no arguments", language.info().name));
  }
  for (const std::string& written : arguments.exports) {
    require_distinct(written, arguments.file);
  }
  require_distinct(arguments.output, arguments.file);
  require_distinct(arguments.screenshot, arguments.file);
}

BuildOptions build_options(const Arguments& arguments) {
  BuildOptions options{.main = arguments.file,
                       .dialect = arguments.dialect,
                       .include_folders = arguments.include_folders,
                       .output_path = arguments.output,
                       .strict = arguments.strict};
  for (const std::string& definition : arguments.definitions) {
    options.definitions.push_back(parse_definition(definition));
  }
  return options;
}

ExitCode run_program(const Arguments& arguments,
                     const std::shared_ptr<const Executable>& executable) {
  if (const std::string& reason = executable->program.why_it_cannot_run; !reason.empty()) {
    fmt::print(stderr, "{}: error: {}\n", arguments.file, reason);
    return ExitCode::program_fault;
  }
  HostedRun run(executable, fmt::format("{}", fmt::join(arguments.program_arguments, " ")));
  const bool is_sound = run.play(arguments.frames);
  if (arguments.stats) {
    const emu::Counters counters = run.machine().counters();
    fmt::print(stderr, "instructions: {}\ncycles: {}\nframes: {}\n", counters.instructions,
               counters.cycles, counters.frames);
  }
  if (!arguments.screenshot.empty()) {
    const MachineKind& kind = *executable->machine;
    write_file(arguments.screenshot,
               encode_png(run.machine().picture(), kind.screenshot_width, kind.screenshot_height));
  }
  return is_sound ? ExitCode::success : ExitCode::program_fault;
}

}  // namespace

ExitCode execute(const Arguments& arguments) {
  require_file(arguments.file);
  const std::string language = choose_language(arguments);
  check_request(arguments, language);

  const std::shared_ptr<const Executable> executable =
      build_and_report(language, DiskFiles(), build_options(arguments));
  if (!executable) {
    return ExitCode::program_fault;
  }
  if (!arguments.output.empty()) {
    write_file(arguments.output, executable->program.output);
  }
  for (const std::string& path : arguments.exports) {
    write_file(path, make_export(*executable, extension_of(path)));
  }
  return arguments.should_run ? run_program(arguments, executable) : ExitCode::success;
}

}  // namespace byteyard::cli
