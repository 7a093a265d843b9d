#include "core/cli/commands.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/cli/actions.h"
#include "core/cli/convert_command.h"
#include "core/cli/hosted_run.h"
#include "core/cli/link_command.h"
#include "core/cli/opening.h"
#include "core/cli/recording_file.h"
#include "core/cli/request.h"
#include "core/cli/serve.h"
#include "core/cli/source_outputs.h"
#include "core/cli/testing/test_command.h"
#include "core/cli/usage_error.h"
#include "core/cli/watch.h"
#include "core/host/writing.h"
#include "core/source/noting_files.h"
#include "core/source/path.h"
#include "core/source/text.h"
#include "core/testing/screenshot.h"
#include "core/workbench/exports.h"

namespace byteyard::cli {
namespace {

std::vector<std::string> outputs_of(const Arguments& arguments) {
  std::vector<std::string> outputs = arguments.exports;
  outputs.insert(outputs.end(), {arguments.output, arguments.screenshot, arguments.record});
  return outputs;
}

void write_outputs(const Arguments& arguments, const Executable& executable) {
  // All are made first, so that one that cannot be leaves every file as it was.
  std::vector<OutputFile> exports;
  exports.reserve(arguments.exports.size());
  for (const std::string& path : arguments.exports) {
    exports.push_back({path, make_export(executable, extension_of(path))});
  }
  if (!arguments.output.empty()) {
    host::write_file(arguments.output, executable.program.output);
    const std::vector<Export> forms = exports_of(executable, "program");
    const auto is_named = [&](const Export& form) {
      return extension_of(form.file_name) == extension_of(arguments.output);
    };
    const auto named = std::find_if(forms.begin(), forms.end(), is_named);
    if (named != forms.end() && !named->is_plain_output) {
      fmt::print(stderr, "byteyard: note: -o writes raw bytes; --export makes a real {} file\n",
                 extension_of(arguments.output));
    }
  }
  for (const OutputFile& file : exports) {
    host::write_file(file.path, file.bytes);
  }
}

std::filesystem::path card_folder_of(const Request& request) {
  const std::filesystem::path own = host::folder_of_source(request.options.main);
  return request.confined && !host::leads_into(".", own) ? own : ".";
}

ExitCode run_program(const Arguments& arguments, const Request& request, Session& session) {
  const Executable* executable = session.executable().get();
  if (const std::string& reason = executable->program.why_it_cannot_run; !reason.empty()) {
    fmt::print(stderr, "{}: error: {}\n", request.options.main, reason);
    return ExitCode::program_fault;
  }
  HostedRun run(session, request.program_arguments,
                request.project ? &request.project->files : nullptr, card_folder_of(request),
                arguments.record);
  std::optional<std::uint64_t> frames = arguments.frames;
  if (request.recording) {
    run.replay(*request.recording, frames);
    frames = frames.value_or(0);
  }
  const bool is_sound = run.play(frames);
  if (!is_sound && machine_of_built_file(request.options.main) != nullptr) {
    fmt::print(stderr, "byteyard: note: by its extension, '{}' was run on the {}\n",
               printable(request.options.main), executable->machine->info.name);
  }
  if (arguments.stats) {
    const emu::Counters counters = run.machine().counters();
    fmt::print(stderr, "instructions: {}\ncycles: {}\nframes: {}\n", counters.instructions,
               counters.cycles, counters.frames);
  }
  if (!arguments.screenshot.empty()) {
    host::write_file(arguments.screenshot, testing::encode_png(testing::take_screenshot(
                                               run.machine(), *executable->machine)));
  }
  return is_sound ? ExitCode::success : ExitCode::program_fault;
}

// A build may read what it goes on to write, as bass does a file that it patches.
void accept_own_changes(const Arguments& arguments, const Program& program, Watch& watch) {
  for (const std::string& path : outputs_of(arguments)) {
    watch.accept_change(path);
  }
  for (const std::string& path : paths_changed_by(program)) {
    watch.accept_change(path);
  }
}

// `watch` is null without --watch.
ExitCode build_or_run(const Arguments& arguments, Watch* watch) {
  const Request request = read_request(arguments);
  for (const std::string& output : outputs_of(arguments)) {
    require_distinct(output, arguments.file);
  }
  if (!arguments.record.empty()) {
    require_room_for_recording(arguments.record);
  }
  const NotingFiles files(request.files(), [&](const std::string& path) {
    if (watch != nullptr && !request.project) {
      watch->add_file(path);
    }
  });
  Session session;
  const std::shared_ptr<const Executable> executable =
      build_and_report(session, request.language, files, request.options,
                       {.writes_files = !request.project,
                        .outputs = outputs_of(arguments),
                        .confined = request.confined ? &*request.confined : nullptr});
  if (!executable) {
    return ExitCode::program_fault;
  }
  write_outputs(arguments, *executable);
  if (watch != nullptr) {
    accept_own_changes(arguments, executable->program, *watch);
  }
  return arguments.command == Command::run ? run_program(arguments, request, session)
                                           : ExitCode::success;
}

[[noreturn]] void build_on_saves(const Arguments& arguments) {
  if (is_link(arguments.file)) {
    throw UsageError("a link cannot change, so there is nothing to watch");
  }
  repeat_on_saves([&](Watch& watch) {
    watch.add_file(arguments.file);
    return build_or_run(arguments, &watch);
  });
}

}  // namespace

ExitCode execute(const Arguments& arguments) {
  if (arguments.command == Command::build && arguments.watch) {
    build_on_saves(arguments);
  }
  switch (arguments.command) {
    case Command::test: return run_tests(arguments);
    case Command::convert: return convert_asset(arguments);
    case Command::link: return print_link(arguments);
    case Command::serve: return serve(arguments);
    default: return build_or_run(arguments, nullptr);
  }
}

}  // namespace byteyard::cli
