#include "core/cli/arguments.h"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <string_view>

#include "core/cli/originals/originals.h"

namespace byteyard::cli {
namespace {

void add_source_options(CLI::App& command, Arguments& arguments) {
  command
      .add_option("--lang", arguments.language, "The language; by default the extension decides")
      ->type_name("L");
  command.add_option("--dialect", arguments.dialect, "The language's dialect")->type_name("D");
  command.add_option("--machine", arguments.machine, "The machine; by default the source decides")
      ->type_name("M");
  command
      .add_option("-I,--include", arguments.include_folders, "Also look for included files here")
      ->type_name("DIR")
      ->allow_extra_args(false);
  command.add_flag("--confine", arguments.confine, "Let a source reach no file outside its folder");
}

void add_file(CLI::App& command, Arguments& arguments) {
  command.add_option("FILE", arguments.file, "The main source file, a link or a zip")->required();
}

void add_definitions(CLI::App& command, Arguments& arguments) {
  command.add_option("-D,--define", arguments.definitions, "Define a symbol")
      ->type_name("NAME[=VALUE]")
      ->allow_extra_args(false);
}

void add_strict(CLI::App& command, Arguments& arguments) {
  command.add_flag("--strict", arguments.strict, "Treat warnings as errors");
}

void add_watch(CLI::App& command, Arguments& arguments) {
  command.add_flag("--watch", arguments.watch, "Do it again after each save, until Ctrl+C");
}

void add_build_options(CLI::App& command, Arguments& arguments) {
  add_file(command, arguments);
  add_source_options(command, arguments);
  add_definitions(command, arguments);
  command.add_option("-o,--output", arguments.output, "Write the raw output")->type_name("OUT");
  command
      .add_option("--export", arguments.exports,
                  "Write the form that the extension names: .sym, .s, .lst, .sna, .dsk...")
      ->type_name("OUT")
      ->allow_extra_args(false);
  add_strict(command, arguments);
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
  command.add_option("--record", arguments.record, "Save the input, and where the run ended")
      ->type_name("OUT.json");
  command.add_option("--replay", arguments.replay, "Play a recording, and stop where it ends")
      ->type_name("FILE");
  command.footer("Words after -- go to the program. Standard input is its keyboard.");
}

void add_test_options(CLI::App& command, Arguments& arguments) {
  command
      .add_option("PATH", arguments.test_paths, "Sources, Markdown files, folders, links and zips")
      ->required();
  add_source_options(command, arguments);
  add_definitions(command, arguments);
  command.add_flag("--update", arguments.update, "Rewrite the expectations that do not hold");
  command.add_option("--junit", arguments.junit, "Write a JUnit report")->type_name("OUT.xml");
  command
      .add_option("-j,--jobs", arguments.jobs, "Tests to run at once; by default one a processor")
      ->type_name("N")
      ->check(CLI::Range(1, 1024));
  command.add_option("--timeout", arguments.timeout_seconds, "The time that each test may take")
      ->type_name("SECONDS")
      ->capture_default_str()
      ->check(CLI::Range(0.001, 86400.0));
  command.add_flag("-v,--verbose", arguments.verbose, "Also list the tests that pass");
  add_watch(command, arguments);
  command.footer("Expectations are comments, such as:  ; => prints Hello");
}

void add_link_options(CLI::App& command, Arguments& arguments) {
  add_file(command, arguments);
  add_source_options(command, arguments);
  command
      .add_option("--site", arguments.site_address,
                  "The playground's address; by default that of `byteyard serve`")
      ->type_name("URL");
  command
      .add_option("--add", arguments.extra_files, "Also pack a file that the build does not read")
      ->type_name("FILE")
      ->allow_extra_args(false);
  command.footer("Words after -- become the program's arguments.");
}

void add_convert_options(CLI::App& command, Arguments& arguments) {
  command.add_option("NAME", arguments.file, "A PNG or a WAV, then ? and a form")->required();
  command.add_option("-o,--output", arguments.output, "Write the bytes")->type_name("OUT");
  command.footer("For example:  byteyard convert \"hero.png?tiles=snes4\" -o hero.bin");
}

void add_serve_options(CLI::App& command, Arguments& arguments) {
  CLI::Option* file = command.add_option(
      "FILE", arguments.file, "A main source file, or a folder with byteyard.json, to work on");
  add_source_options(command, arguments);
  add_definitions(command, arguments);
  add_strict(command, arguments);
  command.add_option("--root", arguments.root_folder, "The folder to serve; by default the file's")
      ->type_name("DIR");
  for (CLI::Option* option : command.get_options()) {
    if (option != file && option != command.get_help_ptr()) {
      option->needs(file);
    }
  }
  command
      .add_option("--port", arguments.port, "By default the first free one from 8080; 0 for any")
      ->type_name("N")
      ->check(CLI::Range(0, 65535));
  command.add_option("--host", arguments.host, "The address to listen on")
      ->type_name("ADDRESS")
      ->capture_default_str();
  command.add_option("--site", arguments.site_folder, "The site; by default the installed one")
      ->type_name("DIR");
}

std::string explain_extras(const CLI::App& app) {
  const std::string word = app.remaining(true).front();
  if (!app.get_subcommands().empty()) {
    const std::string name = app.get_subcommands().front()->get_name();
    return "'" + word + "' was not expected; `byteyard " + name + " --help` lists what is";
  }
  const bool is_file = CLI::ExistingFile(word).empty();
  return "'" + word + "' is no command; " +
         (is_file ? "try `byteyard run " + word + "`" : "`byteyard --help` lists them");
}

}  // namespace

std::variant<Arguments, ExitCode> parse_arguments(int count, const char* const* words) {
  Arguments arguments;
  CLI::App app("Build and run programs for old and invented machines.", "byteyard");
  app.set_version_flag("--version", "byteyard " BYTEYARD_VERSION);
  app.require_subcommand(0, 1);
  const auto add_command = [&](Command command, const char* name, const char* help) -> CLI::App& {
    return *app.add_subcommand(name, help)->callback([&arguments, command] {
      arguments.command = command;
    });
  };
  CLI::App& build = add_command(Command::build, "build", "Build a program");
  add_build_options(build, arguments);
  add_watch(build, arguments);
  CLI::App& run = add_command(Command::run, "run", "Build a program and run it, at full speed");
  add_build_options(run, arguments);
  add_run_options(run, arguments);
  add_test_options(add_command(Command::test, "test", "Check what programs' comments expect"),
                   arguments);
  add_link_options(add_command(Command::link, "link", "Print a link that holds a program"),
                   arguments);
  add_convert_options(add_command(Command::convert, "convert", "Convert a picture or a sound"),
                      arguments);
  add_serve_options(
      add_command(Command::serve, "serve", "Serve the playground, or a project in it"), arguments);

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
  if (count > 1 && words[1] == std::string_view("help")) {
    std::cout << app.help();
    return ExitCode::success;
  }
  try {
    app.parse(static_cast<int>(separator - words), words);
  } catch (const CLI::ExtrasError&) {
    std::cerr << "byteyard: error: " << explain_extras(app) << '\n';
    return ExitCode::wrong_command_line;
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? ExitCode::success : ExitCode::wrong_command_line;
  }
  if (app.get_subcommands().empty()) {
    std::cerr << app.help();
    return ExitCode::wrong_command_line;
  }
  return arguments;
}

}  // namespace byteyard::cli
