#include "core/cli/arguments.h"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <string_view>

#include "core/cli/originals/originals.h"

namespace byteyard::cli {
namespace {

void add_build_options(CLI::App& command, Arguments& arguments) {
  command.add_option("FILE", arguments.file, "The main source file")->required();
  command
      .add_option("--lang", arguments.language, "The language; by default the extension decides")
      ->type_name("L");
  command.add_option("--dialect", arguments.dialect, "The language's dialect")->type_name("D");
  command.add_option("-o,--output", arguments.output, "Write the raw output")->type_name("OUT");
  command
      .add_option("-I,--include", arguments.include_folders, "Also look for included files here")
      ->type_name("DIR")
      ->allow_extra_args(false);
  command.add_option("-D,--define", arguments.definitions, "Define a symbol")
      ->type_name("NAME[=VALUE]")
      ->allow_extra_args(false);
  command
      .add_option("--export", arguments.exports,
                  "Write the form that the extension names: .sym, .s, .lst, .sna, .dsk...")
      ->type_name("OUT")
      ->allow_extra_args(false);
  command.add_flag("--strict", arguments.strict, "Treat warnings as errors");
}

std::string check_count(const std::string& text) {
  const bool is_count = text.find_first_not_of("0123456789") == std::string::npos;
  return is_count && !text.empty() ? "" : "expected a whole number, not '" + text + "'";
}

void add_run_options(CLI::App& command, Arguments& arguments) {
  command.add_option("--frames", arguments.frames, "Stop after this many frames")
      ->type_name("N")
      ->check(check_count);
  command.add_option("--screenshot", arguments.screenshot, "Save the last picture")
      ->type_name("OUT.png");
  command.add_flag("--stats", arguments.stats, "Count instructions, cycles and frames on stderr");
  command.footer("Words after -- go to the program. Standard input is its keyboard.");
}

}  // namespace

std::variant<Arguments, ExitCode> parse_arguments(int count, const char* const* words) {
  Arguments arguments;
  CLI::App app("Build and run programs for old and invented machines.", "byteyard");
  app.set_version_flag("--version", "byteyard " BYTEYARD_VERSION);
  app.require_subcommand(0, 1);
  add_build_options(*app.add_subcommand("build", "Build a program"), arguments);
  CLI::App& run = *app.add_subcommand("run", "Build a program and run it, at full speed");
  add_build_options(run, arguments);
  add_run_options(run, arguments);

  // These never get here: they are listed for the help alone.
  for (const OriginalCommand& command : original_commands()) {
    app.add_subcommand(std::string(command.name),
                       "Take the flags of the original tool of this name");
  }

  const char* const* end = words + count;
  const char* const* separator = std::find(words, end, std::string_view("--"));
  if (separator != end) {
    arguments.program_arguments.assign(separator + 1, end);
  }
  try {
    app.parse(static_cast<int>(separator - words), words);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? ExitCode::success : ExitCode::wrong_command_line;
  }
  if (app.get_subcommands().empty()) {
    std::cerr << app.help();
    return ExitCode::wrong_command_line;
  }
  arguments.should_run = run.parsed();
  return arguments;
}

}  // namespace byteyard::cli
