#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/cli/actions.h"
#include "core/cli/originals/originals.h"
#include "core/cli/usage_error.h"
#include "core/host/writing.h"

namespace byteyard::cli {
namespace {

constexpr std::string_view basm_usage = R"(Usage: basm [OPTIONS] [INPUT]
  -o, --output FILE       the output: raw, or as one of the next four says
  --binary, --basic       with an AMSDOS header
  --snapshot, --cartridge as a .sna or a .cpr
  --inline CODE           assemble this instead of a file
  --db                    print the output as a DB line
  --lst FILE              write a listing; - is standard output
  --sym FILE              write the symbols; --sym_kind winape for WinAPE's form
  -l FILE                 read symbols from a file first
  -I, --include DIR       also look for files here
  -D, --define NAME[=VALUE]
  -i, --case-insensitive
  -d, --directives-prefixed-by-dot
  --no-forced-void        a macro's name alone calls it
  --disable-warnings, --Werror
)";

constexpr std::string_view inline_path = "<inline>";

// The disk, and the text of --inline as one more file.
class FilesWithInline final : public Files {
 public:
  explicit FilesWithInline(std::string_view text) : text_(text) {}

  std::optional<Bytes> read(const std::string& path) const override {
    return path == inline_path ? Bytes(text_.begin(), text_.end()) : DiskFiles().read(path);
  }
  std::string real_path(const std::string& path) const override {
    return path == inline_path ? path : DiskFiles().real_path(path);
  }
  bool exists(const std::string& path) const override {
    return path == inline_path || DiskFiles().exists(path);
  }

 private:
  std::string_view text_;
};

struct BasmRequest {
  BuildOptions options{.dialect = "original"};
  Reporting reporting;
  std::string inline_text;
  std::string output;
  std::string output_form;  // The extension of an export. Empty for raw.
  std::string listing;
  std::string symbols;
  std::string symbols_kind;
  bool prints_bytes = false;
};

// False if the next word is none of them.
bool read_flag(Words& words, BasmRequest& request) {
  BuildOptions& options = request.options;
  if (words.flag({"--binary", "--basic"})) {
    request.output_form = ".bin";
  } else if (words.flag({"--snapshot", "--sna"})) {
    request.output_form = ".sna";
  } else if (words.flag({"--cartridge"})) {
    request.output_form = ".cpr";
  } else if (words.flag({"--db"})) {
    request.prints_bytes = true;
  } else if (words.flag({"-i", "--case-insensitive"})) {
    options.switches.insert("case-insensitive");
  } else if (words.flag({"-d", "--directives-prefixed-by-dot"})) {
    options.switches.insert("directives-prefixed-by-dot");
  } else if (words.flag({"--no-forced-void"})) {
    options.switches.insert("no-forced-void");
  } else if (words.flag({"--orgams"})) {
    options.switches.insert("orgams");
  } else if (words.flag({"--disable-warnings"})) {
    request.reporting.shows_warnings = false;
  } else if (words.flag({"--Werror"})) {
    options.strict = true;
  } else {
    // These ask for what happens anyway, or for chatter.
    return words.flag({"--override", "--progress", "--debug"}) || words.option({"--nochunk"});
  }
  return true;
}

void refuse_what_is_missing(Words& words) {
  if (words.option({"--m4"})) {
    throw UsageError("--m4: transfer to hardware is not supported");
  }
  if (words.flag({"--list-embedded"}) || words.option({"--view-embedded"})) {
    throw UsageError("the original's inner:// files are not supported");
  }
  for (const std::string_view flag : {"--remu", "--wabp", "--breakpoint-as-opcode", "--backup"}) {
    if (words.flag({flag})) {
      throw UsageError(fmt::format("{} is not supported", flag));
    }
  }
}

BasmRequest read_basm_request(Words& words) {
  BasmRequest request;
  BuildOptions& options = request.options;
  words.attaches_values = true;
  while (words.are_left()) {
    refuse_what_is_missing(words);
    if (read_flag(words, request)) {
      continue;
    }
    if (const auto output = words.option({"-o", "--output"})) {
      request.output = *output;
    } else if (const auto listing = words.option({"--lst"})) {
      request.listing = *listing;
    } else if (const auto symbols = words.option({"--sym"})) {
      request.symbols = *symbols;
    } else if (const auto kind = words.option({"--sym_kind"})) {
      request.symbols_kind = *kind;
    } else if (const auto folder = words.option({"-I", "--include"})) {
      options.include_folders.push_back(*folder);
    } else if (const auto definition = words.option({"-D", "--define"})) {
      options.definitions.push_back(parse_definition(*definition));
    } else if (const auto file = words.option({"-l"})) {
      require_file(options.further_sources.emplace_back(*file));
    } else if (const auto text = words.option({"--inline"})) {
      request.inline_text = *text;
      options.main = inline_path;
    } else {
      options.main = words.operand();
      require_file(options.main);
    }
  }
  request.reporting.outputs = {request.output, request.listing, request.symbols};
  return request;
}

void write_or_print(const std::string& path, const Bytes& bytes) {
  if (path == "-") {
    std::fwrite(bytes.data(), 1, bytes.size(), stdout);
  } else {
    host::write_file(path, bytes);
  }
}

Bytes winape_symbols(const Program& program) {
  std::string text;
  for (const Symbol& symbol : program.symbols) {
    text += fmt::format("{} #{:X}\n", symbol.name, static_cast<std::uint32_t>(symbol.value));
  }
  return {text.begin(), text.end()};
}

}  // namespace

ExitCode run_as_basm(Words& words) {
  if (const bool is_asked = words.are_left() && words.flag({"-h", "--help"});
      is_asked || !words.are_left()) {
    print_now(is_asked ? stdout : stderr, basm_usage);
    return is_asked ? ExitCode::success : ExitCode::wrong_command_line;
  }
  const BasmRequest request = read_basm_request(words);
  if (request.options.main.empty()) {
    throw UsageError("no source file was given");
  }
  const auto executable = build_and_report("basm", FilesWithInline(request.inline_text),
                                           request.options, request.reporting);
  if (!executable) {
    return ExitCode::program_fault;
  }
  const Program& program = executable->program;
  if (!request.output.empty()) {
    host::write_file(request.output, request.output_form.empty()
                                         ? program.output
                                         : make_export(*executable, request.output_form));
  }
  if (!request.listing.empty()) {
    write_or_print(request.listing, make_export(*executable, ".lst"));
  }
  if (!request.symbols.empty()) {
    write_or_print(request.symbols, request.symbols_kind == "winape"
                                        ? winape_symbols(program)
                                        : make_export(*executable, ".sym"));
  }
  if (request.prints_bytes) {
    fmt::print("\tDB {:#x}\n", fmt::join(program.output, ","));
  }
  return ExitCode::success;
}

}  // namespace byteyard::cli
