#include "core/cli/commands.h"

#include <fmt/format.h>

#include "core/cli/actions.h"
#include "core/cli/link_command.h"
#include "core/cli/output.h"
#include "core/cli/request.h"
#include "core/cli/screenshot.h"
#include "core/cli/serve.h"
#include "core/cli/testing/test_command.h"
#include "core/source/path.h"

namespace byteyard::cli {
namespace {

void check_outputs(const Arguments& arguments) {
  for (const std::string& written : arguments.exports) {
    require_distinct(written, arguments.file);
  }
  require_distinct(arguments.output, arguments.file);
  require_distinct(arguments.screenshot, arguments.file);
}

ExitCode run_program(const Arguments& arguments, const Request& request,
                     const std::shared_ptr<const Executable>& executable) {
  if (const std::string& reason = executable->program.why_it_cannot_run; !reason.empty()) {
    fmt::print(stderr, "{}: error: {}\n", request.options.main, reason);
    return ExitCode::program_fault;
  }
  HostedRun run(executable, request.program_arguments,
                request.project ? &request.project->files : nullptr);
  std::optional<std::uint64_t> frames = arguments.frames;
  if (request.project && request.project->recording) {
    run.replay(*request.project->recording);
    frames = frames.value_or(0);
  }
  const bool is_sound = run.play(frames);
  if (arguments.stats) {
    const emu::Counters counters = run.machine().counters();
    fmt::print(stderr, "instructions: {}\ncycles: {}\nframes: {}\n", counters.instructions,
               counters.cycles, counters.frames);
  }
  if (!arguments.screenshot.empty()) {
    write_file(arguments.screenshot,
               encode_png(take_screenshot(run.machine(), *executable->machine)));
  }
  return is_sound ? ExitCode::success : ExitCode::program_fault;
}

ExitCode build_or_run(const Arguments& arguments) {
  const Request request = read_request(arguments);
  check_outputs(arguments);
  const std::shared_ptr<const Executable> executable = build_and_report(
      request.language, request.files(), request.options, {.writes_files = !request.project});
  if (!executable) {
    return ExitCode::program_fault;
  }
  if (!arguments.output.empty()) {
    write_file(arguments.output, executable->program.output);
  }
  for (const std::string& path : arguments.exports) {
    write_file(path, make_export(*executable, extension_of(path)));
  }
  return arguments.command == Command::run ? run_program(arguments, request, executable)
                                           : ExitCode::success;
}

}  // namespace

ExitCode execute(const Arguments& arguments) {
  switch (arguments.command) {
    case Command::test: return testing::run_tests(arguments);
    case Command::link: return print_link(arguments);
    case Command::serve: return serve(arguments);
    default: return build_or_run(arguments);
  }
}

}  // namespace byteyard::cli
