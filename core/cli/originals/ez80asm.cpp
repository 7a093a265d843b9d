#include <fmt/format.h>

#include "core/cli/actions.h"
#include "core/cli/originals/originals.h"
#include "core/cli/usage_error.h"
#include "core/host/writing.h"
#include "core/source/path.h"

namespace byteyard::cli {
namespace {

constexpr std::string_view ez80asm_usage = R"(Usage: ez80asm SOURCE [OUTPUT] [OPTIONS]
The output is SOURCE with the extension .bin, unless it is named.
  -o HEX  the origin (40000)
  -b HEX  the fill byte (FF)
  -a 0|1  the ADL mode (1)
  -l      write a listing to SOURCE's .lst
  -d      print the listing
  -s      write the symbols to SOURCE's .symbols
  -x      print the output's size and the number of labels
  -v, -h  print the version, or this
)";

struct Ez80asmRequest {
  BuildOptions options;
  std::string output;
  std::string flags;  // The letters of those that take no value.
};

Definition read_setting(const char* name, const std::string& digits, std::size_t most_digits,
                        std::string_view allowed) {
  if (digits.empty() || digits.size() > most_digits ||
      digits.find_first_not_of(allowed) != std::string::npos) {
    throw UsageError(fmt::format("'{}' cannot be the {}", digits, name));
  }
  return {name, digits};
}

Ez80asmRequest read_ez80asm_request(Words& words) {
  constexpr std::string_view hexadecimal = "0123456789abcdefABCDEF";
  Ez80asmRequest request;
  std::vector<Definition>& settings = request.options.constants;
  words.attaches_values = true;
  while (words.are_left()) {
    if (const auto origin = words.option({"-o"})) {
      settings.push_back(read_setting("origin", *origin, 6, hexadecimal));
    } else if (const auto fill = words.option({"-b"})) {
      settings.push_back(read_setting("fill", *fill, 2, hexadecimal));
    } else if (const auto mode = words.option({"-a"})) {
      settings.push_back(read_setting("adl", *mode, 1, "01"));
    } else if (words.flag({"--help"})) {
      request.flags += 'h';
    } else if (const auto letters = words.letters("ldsxvhcm")) {
      request.flags += *letters;
    } else {
      (request.options.main.empty() ? request.options.main : request.output) = words.operand();
    }
  }
  return request;
}

std::string list_ez80asm_symbols(const Program& program) {
  std::set<std::string> lines;
  for (const Symbol& symbol : program.symbols) {
    lines.insert(fmt::format("{} ${:x}\n", symbol.name, static_cast<std::uint32_t>(symbol.value)));
  }
  std::string text;
  for (const std::string& line : lines) {
    text += line;
  }
  return text;
}

}  // namespace

ExitCode run_as_ez80asm(Words& words) {
  const Ez80asmRequest request = read_ez80asm_request(words);
  const auto has = [&](char flag) { return request.flags.find(flag) != std::string::npos; };
  const std::string& source = request.options.main;
  if (has('v') || has('h')) {
    print_now(stdout, has('h') ? ez80asm_usage
                               : "ez80asm, as Byteyard has it: the syntax of version 2.1\n");
    return ExitCode::success;
  }
  if (source.empty()) {
    print_now(stderr, ez80asm_usage);
    return ExitCode::wrong_command_line;
  }
  const std::string output =
      request.output.empty() ? with_extension(source, ".bin") : request.output;
  require_file(source);
  const std::string listing_path = has('l') ? with_extension(source, ".lst") : "";
  const std::string symbols_path = has('s') ? with_extension(source, ".symbols") : "";
  const auto executable = build_and_report("ez80", DiskFiles(), request.options,
                                           {.outputs = {output, listing_path, symbols_path}});
  if (!executable) {
    return ExitCode::program_fault;
  }
  const Program& program = executable->program;
  host::write_file(output, program.output);
  if (has('l')) {
    host::write_file(listing_path, make_export(*executable, ".lst"));
  }
  if (has('d')) {
    const Bytes listing = make_export(*executable, ".lst");
    std::fwrite(listing.data(), 1, listing.size(), stdout);
  }
  if (has('s')) {
    host::write_file(symbols_path, list_ez80asm_symbols(program));
  }
  if (has('x')) {
    fmt::print("bytes: {}\nlabels: {}\n", program.output.size(), program.symbols.size());
  }
  return ExitCode::success;
}

}  // namespace byteyard::cli
