#include <fmt/format.h>
#include <unistd.h>

#include <chrono>

#include "core/cli/actions.h"
#include "core/cli/originals/originals.h"
#include "core/cli/usage_error.h"
#include "core/host/writing.h"
#include "core/lang/bass/language.h"

namespace byteyard::cli {
namespace {

constexpr std::string_view bass_usage = R"(Usage: bass [options] SOURCE...
  -o FILE          the output; with a v14 source it is patched unless -create is given
  -m FILE          the output, patched
  -create          write the output afresh
  -d NAME[=TEXT]   a define
  -c NAME[=VALUE]  a constant
  -sym FILE        write the symbols, as lines of `address name`
  -strict          treat warnings as errors
  -benchmark       print the time taken
  --dialect D      v14 or v18; by default the source decides
)";

struct BassRequest {
  BuildOptions options;
  std::string target;
  std::string symbols;
  bool must_patch = false;
  bool must_create = false;
  bool is_timed = false;
};

BassRequest read_bass_request(Words& words) {
  BassRequest request;
  BuildOptions& options = request.options;
  while (words.are_left()) {
    if (const auto target = words.option({"-o"})) {
      request.target = *target;
    } else if (const auto patched = words.option({"-m"})) {
      request.target = *patched;
      request.must_patch = true;
    } else if (const auto definition = words.option({"-d"})) {
      options.definitions.push_back(parse_definition(*definition));
    } else if (const auto constant = words.option({"-c"})) {
      options.constants.push_back(parse_definition(*constant));
    } else if (const auto symbols = words.option({"-sym"})) {
      request.symbols = *symbols;
    } else if (const auto dialect = words.option({"--dialect"})) {
      options.dialect = *dialect;
    } else if (words.flag({"-create"})) {
      request.must_create = true;
    } else if (words.flag({"-strict"})) {
      options.strict = true;
    } else if (words.flag({"-benchmark"})) {
      request.is_timed = true;
    } else {
      std::string source = words.operand();
      require_file(source);
      (options.main.empty() ? options.main : options.further_sources.emplace_back()) = source;
    }
  }
  return request;
}

std::string list_bass_symbols(const Program& program) {
  std::string text;
  for (const Symbol& symbol : program.symbols) {
    text += fmt::format("{:08x} {}\n", static_cast<std::uint32_t>(symbol.value), symbol.name);
  }
  return text;
}

}  // namespace

ExitCode run_as_bass(Words& words) {
  if (const bool is_asked = words.are_left() && words.flag({"-h", "--help"});
      is_asked || !words.are_left()) {
    print_now(is_asked ? stdout : stderr, bass_usage);
    return is_asked ? ExitCode::success : ExitCode::wrong_command_line;
  }
  BassRequest request = read_bass_request(words);
  BuildOptions& options = request.options;
  if (options.main.empty()) {
    throw UsageError("no source file was given");
  }
  options.output_path = request.target;
  const auto start = std::chrono::steady_clock::now();

  // The two versions differ in what -o does to a file that exists, and in where they print.
  const bool is_v14 = bass::is_v14(DiskFiles(), options);
  if (request.must_patch || (is_v14 && !request.must_create)) {
    std::optional<Bytes> existing = DiskFiles().read(request.target);
    if (!existing && DiskFiles().exists(request.target)) {
      throw UsageError(describe_unreadable(request.target));
    }
    options.patched = std::move(existing).value_or(Bytes());
  }
  const auto executable = build_and_report(
      "bass", DiskFiles(), options,
      {.printed_to = is_v14 ? stdout : stderr, .outputs = {request.target, request.symbols}});
  if (!executable) {
    return ExitCode::program_fault;
  }
  const Program& program = executable->program;
  if (!request.target.empty()) {
    host::write_file(request.target, program.output);
  } else if (!is_v14 && program.files.empty() && isatty(STDOUT_FILENO) == 0) {
    std::fwrite(program.output.data(), 1, program.output.size(), stdout);
  }
  if (!request.symbols.empty()) {
    host::write_file(request.symbols, list_bass_symbols(program));
  }
  if (request.is_timed) {
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
    fmt::print(stderr, "bass: assembled in {:.3f} seconds\n", taken.count());
  }
  return ExitCode::success;
}

}  // namespace byteyard::cli
