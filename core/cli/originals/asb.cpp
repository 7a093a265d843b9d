#include "core/cli/actions.h"
#include "core/cli/hosted_run.h"
#include "core/cli/originals/originals.h"
#include "core/cli/usage_error.h"

namespace byteyard::cli {
namespace {

constexpr std::string_view asb_usage = R"(Usage: asb FILE... [options]
Reads the files in order as one program, and runs it.
  -i, --include FILE  read FILE before the others
  -t, --trace         print each command of the program before it runs
  -s, --statistics    at the end, print how often each command ran
  -r, --registers     at the end, print the registers
  -m, --memory        at the end, print the memory words that are not 0
  -C, --no-color      accepted; nothing is coloured
  -h, --help          print this
  -v, --version       print the version of the language
)";

constexpr std::string_view version = "asb 0.9-preview (Byteyard's implementation)\n";

struct AsbRequest {
  BuildOptions options;
  std::vector<std::string> included;
  std::vector<std::string> sources;
  std::string_view answer;  // What to print in place of running anything.
};

void take_letter(char letter, AsbRequest& request, Words& words) {
  switch (letter) {
    case 't': request.options.switches.insert("trace"); break;
    case 's': request.options.switches.insert("statistics"); break;
    case 'r': request.options.switches.insert("registers"); break;
    case 'm': request.options.switches.insert("memory"); break;
    case 'h': request.answer = asb_usage; break;
    case 'v': request.answer = version; break;
    case 'i':
      if (!words.are_left()) {
        throw UsageError("--include needs a file");
      }
      request.included.push_back(words.operand());
      break;
    default: break;
  }
}

std::string read_letters(Words& words) {
  for (const std::string_view flag :
       {"--trace", "--statistics", "--registers", "--memory", "--include", "--help", "--version"}) {
    if (words.flag({flag})) {
      return std::string(flag.substr(2, 1));
    }
  }
  if (words.flag({"--about"})) {
    return "v";
  }
  if (words.flag({"--no-color", "--dev-mode"})) {
    return "C";
  }
  return words.letters("tsrmihvC").value_or("");
}

AsbRequest read_asb_request(Words& words) {
  AsbRequest request;
  while (words.are_left()) {
    const std::string letters = read_letters(words);
    if (letters.empty()) {
      request.sources.push_back(words.operand());
    }
    for (const char letter : letters) {
      take_letter(letter, request, words);
    }
  }
  return request;
}

}  // namespace

ExitCode run_as_asb(Words& words) {
  AsbRequest request = read_asb_request(words);
  if (!request.answer.empty()) {
    print_now(stdout, request.answer);
    return ExitCode::success;
  }
  if (request.sources.empty()) {
    print_now(stderr, asb_usage);
    return ExitCode::wrong_command_line;
  }
  BuildOptions& options = request.options;
  request.sources.insert(request.sources.begin(), request.included.begin(), request.included.end());
  for (const std::string& source : request.sources) {
    require_file(source);
    (options.main.empty() ? options.main : options.further_sources.emplace_back()) = source;
  }
  Session session;
  const auto executable = build_and_report(session, "asb", DiskFiles(), options);
  const bool has_succeeded = executable && HostedRun(session, "").play(std::nullopt);
  return has_succeeded ? ExitCode::success : ExitCode::program_fault;
}

}  // namespace byteyard::cli
