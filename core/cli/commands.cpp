#include "core/cli/commands.h"

#include <fmt/format.h>

#include <cstdio>
#include <filesystem>
#include <limits>

#include "core/cli/keyboard.h"
#include "core/cli/output.h"
#include "core/workbench/build.h"
#include "core/workbench/catalog.h"
#include "core/workbench/run.h"

namespace byteyard::cli {
namespace {

void print_now(std::FILE* stream, std::string_view text) {
  if (!text.empty()) {
    std::fwrite(text.data(), 1, text.size(), stream);
    std::fflush(stream);
  }
}

std::string choose_language(const Arguments& arguments) {
  if (!arguments.language.empty()) {
    return arguments.language;
  }
  if (const Language* language = language_of_file(arguments.file)) {
    return std::string(language->info().id);
  }
  throw UsageError(
      fmt::format("cannot tell the language of '{}'; name it with --lang", arguments.file));
}

void check_request(const Arguments& arguments, const std::string& language) {
  if (const auto problem = check_choice(language, arguments.dialect)) {
    throw UsageError(*problem);
  }
  if (!arguments.program_arguments.empty()) {
    throw UsageError(
        fmt::format("{} programs take no arguments", find_language(language)->info().name));
  }
  std::error_code error;
  if (!std::filesystem::is_regular_file(arguments.file, error)) {
    throw UsageError(fmt::format("cannot read '{}': {}", arguments.file,
                                 error ? error.message() : "it is not a plain file"));
  }
  for (const std::string& written : {arguments.output, arguments.screenshot}) {
    if (std::filesystem::equivalent(written, arguments.file, error)) {
      throw UsageError(fmt::format("writing '{}' would overwrite the source", written));
    }
  }
}

BuildOptions build_options(const Arguments& arguments) {
  BuildOptions options{.main = arguments.file,
                       .dialect = arguments.dialect,
                       .include_folders = arguments.include_folders,
                       .strict = arguments.strict};
  for (const std::string& definition : arguments.definitions) {
    const std::size_t equals = definition.find('=');
    options.definitions.push_back(
        {definition.substr(0, equals),
         equals == std::string::npos ? "" : definition.substr(equals + 1)});
  }
  return options;
}

void play(Run& run, bool has_keyboard, std::optional<std::uint64_t> frames) {
  std::optional<Keyboard> keyboard;
  if (has_keyboard) {
    keyboard.emplace();
  }
  emu::Machine& machine = run.machine();
  const std::uint64_t last_frame = frames.value_or(std::numeric_limits<std::uint64_t>::max());
  while (run.is_alive() && machine.counters().frames < last_frame) {
    if (keyboard) {
      const bool is_waiting = machine.activity() == emu::Activity::waiting;
      if (is_waiting && keyboard->is_closed() && !frames) {
        print_now(stderr,
                  "byteyard: stopped: the program waits for a key and the input has ended\n");
        machine.run_frame();  // The beam may not have reached what was last printed.
        return;
      }
      run.type(keyboard->read(is_waiting));
    }
    machine.run_frame();
    print_now(stdout, machine.take_text());
  }
}

ExitCode run_program(const Arguments& arguments, std::shared_ptr<const Executable> executable) {
  const bool has_keyboard = machine_of(*executable->language).info.has_keyboard;
  Run run(std::move(executable));
  play(run, has_keyboard, arguments.frames);

  const std::optional<Diagnostic> fault = run.fault();
  if (fault) {
    print_now(stderr, render(*fault));
  }
  if (arguments.stats) {
    const emu::Counters counters = run.machine().counters();
    fmt::print(stderr, "instructions: {}\ncycles: {}\nframes: {}\n", counters.instructions,
               counters.cycles, counters.frames);
  }
  if (!arguments.screenshot.empty()) {
    write_file(arguments.screenshot, encode_png(run.machine().picture()));
  }
  return fault ? ExitCode::program_fault : ExitCode::success;
}

}  // namespace

ExitCode execute(const Arguments& arguments) {
  const std::string language = choose_language(arguments);
  check_request(arguments, language);

  const Build result = build(language, DiskFiles(), build_options(arguments));
  print_now(stdout, result.printed);
  for (const Diagnostic& diagnostic : result.diagnostics) {
    print_now(stderr, render(diagnostic));
  }
  if (!result.executable) {
    return ExitCode::program_fault;
  }
  if (!arguments.output.empty()) {
    write_file(arguments.output, result.executable->program.output);
  }
  return arguments.should_run ? run_program(arguments, result.executable) : ExitCode::success;
}

}  // namespace byteyard::cli
