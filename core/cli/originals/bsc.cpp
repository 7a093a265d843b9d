#include "core/cli/actions.h"
#include "core/cli/originals/originals.h"
#include "core/cli/usage_error.h"
#include "core/host/writing.h"
#include "core/source/path.h"

namespace byteyard::cli {
namespace {

constexpr std::string_view bsc_usage = R"(Usage: bsc [OPTIONS] FILE
Compiles FILE.bs to FILE.s, for ez80asm. The .bs may be left out.
  -o FILE          write the assembly here
  --no-optimise    generate each construct plainly
)";

}  // namespace

ExitCode run_as_bsc(Words& words) {
  BuildOptions options{.switches = {"assembly-only"}};
  std::string output;
  while (words.are_left()) {
    if (words.flag({"-h", "--help"})) {
      print_now(stdout, bsc_usage);
      return ExitCode::success;
    }
    if (words.flag({"--no-optimise"})) {
      options.switches.insert("no-optimise");
    } else if (const auto path = words.option({"-o"})) {
      output = *path;
    } else if (options.main.empty()) {
      options.main = words.operand();
    } else {
      throw UsageError("bsc takes one source file, and was also given " + words.operand());
    }
  }
  if (options.main.empty()) {
    print_now(stderr, bsc_usage);
    return ExitCode::wrong_command_line;
  }
  if (extension_of(options.main).empty()) {
    options.main += ".bs";
  }
  if (output.empty()) {
    output = with_extension(options.main, ".s");
  }
  require_file(options.main);
  const auto executable = build_and_report("bsimple", DiskFiles(), options, {.outputs = {output}});
  if (!executable) {
    return ExitCode::program_fault;
  }
  host::write_file(output, executable->program.output);
  return ExitCode::success;
}

}  // namespace byteyard::cli
