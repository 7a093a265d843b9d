// One executable for libFuzzer. The variable FUZZ_TARGET says what it takes its input for.

#include <boost/crc.hpp>
#include <cstdlib>
#include <functional>

#include "core/assets/converter/converter.h"
#include "core/assistant/assistant.h"
#include "core/debug/debugger.h"
#include "core/debug/disassembly.h"
#include "core/project/packing/fields.h"
#include "core/project/packing/link.h"
#include "core/workbench/exports.h"

namespace byteyard {
namespace {

using Target = std::function<void(std::string_view)>;

// A fuzzer writes many endless loops.
constexpr std::int64_t most_steps = 1'000'000;

void exercise(const std::shared_ptr<const Executable>& executable, int frames) {
  if (!executable || !executable->program.why_it_cannot_run.empty()) {
    return;
  }
  Debugger debugger(executable);
  emu::Machine& machine = debugger.machine();
  debugger.type("a1\n");
  for (int frame = 0; frame < frames; ++frame) {
    debugger.run_frame();
  }
  debugger.set_watches({{0, true, true}});
  debugger.run_steps(20);
  debugger.call_stack();
  debugger.fault();
  debugger.take_notices();
  machine.picture();
  machine.take_sound();
  disassemble(*executable, AddressNames(*executable), debugger.processor_kind(),
              debugger.processor(), std::nullopt, 4);
  const std::vector<std::string_view> views = machine.video_views();
  if (!views.empty()) {
    machine.video_view(views[machine.counters().instructions % views.size()]);
  }
}

void ask_questions(const std::shared_ptr<const Executable>& attempt, std::size_t seed) {
  const Assistant assistant(attempt);
  const int lines = static_cast<int>(attempt->sources.files().front()->line_starts.size());
  const Position position{"main", 1 + static_cast<int>(seed % lines),
                          1 + static_cast<int>(seed % 13)};
  assistant.complete(position);
  assistant.hover(position);
  assistant.references(position);
  assistant.outline("main");
  assistant.line_facts("main");
}

// A form feed parts the main file from one called `other`.
void build_source(std::string_view language, std::string_view input) {
  MemoryFiles files;
  const std::size_t split = std::min(input.find('\f'), input.size());
  files.write("main", input.substr(0, split));
  files.write("other", input.substr(split));
  const std::vector<std::string_view> dialects = find_language(language)->info().dialects;
  const std::size_t choice = input.size() % (dialects.size() + 1);
  const Build result = build(language, files,
                             {.main = "main",
                              .dialect = std::string(choice == 0 ? "" : dialects[choice - 1]),
                              .is_for_editor = true,
                              .most_steps = most_steps});
  for (const Diagnostic& diagnostic : result.diagnostics) {
    render(diagnostic);
  }
  ask_questions(result.attempt, input.size());
  if (result.executable) {
    for (const Export& form : exports_of(*result.executable, "main")) {
      form.make();
    }
  }
  // The real machines have targets of their own, and take long to start.
  if (language == "asb" || language == "baslike") {
    exercise(result.executable, 0);
  }
}

// A form feed parts the table from the source.
void build_with_table(std::string_view input) {
  MemoryFiles files;
  const std::size_t split = std::min(input.find('\f'), input.size());
  files.write("own.arch", input.substr(0, split));
  files.write("main", "arch own\n" + std::string(input.substr(std::min(split + 1, input.size()))));
  build("bass", files, {.main = "main", .is_for_editor = true, .most_steps = most_steps});
}

void run_built_file(std::string_view language, const std::string& name, std::string_view bytes) {
  MemoryFiles files;
  files.write(name, bytes);
  exercise(build(language, files, {.main = name}).executable, 1);
}

void run_code(std::string_view language, emu::Address address, std::string_view code) {
  auto executable = std::make_shared<Executable>();
  executable->language = find_language(language);
  executable->machine = &machine_of(*executable->language);
  executable->program.image = {.segments = {{address, {code.begin(), code.end()}}},
                               .entry = address};
  exercise(executable, 1);
}

// The input is the header and vectors at the end of a bank, then the code at its start.
void run_cartridge(std::string_view input) {
  constexpr std::size_t header_size = 64;
  constexpr std::size_t bank_size = 0x8000;
  const std::string_view header = input.substr(0, header_size);
  std::string rom(input.substr(header.size()));
  rom.resize(bank_size * (1 + input.size() % 3) + (input.size() % 5 == 0 ? 512 : 0));
  rom.replace(rom.size() - header.size(), header.size(), header);
  run_built_file("bass", "main.sfc", rom);
}

// An ASB machine runs only what the compiler makes, so its code is a source, run for a frame.
void run_defined_machine(std::string_view input) {
  MemoryFiles files;
  files.write("main", input);
  exercise(build("asb", files, {.main = "main"}).executable, 1);
}

// As the JSON, and as the link itself. Whatever can be read must come back from a link.
void read_link(std::string_view input) {
  for (const auto read : {project::read_link_fields, project::decode_link}) {
    std::optional<project::Project> opened;
    std::string link;
    try {
      opened = read(input);
      link = encode_link(*opened);
    } catch (const project::ProjectError&) {
      continue;
    }
    if (project::decode_link(link).files.all().size() != opened->files.all().size()) {
      std::abort();
    }
  }
}

// Almost no changed PNG would otherwise get past its checksums.
void mend_checksums(Bytes& png) {
  for (std::size_t offset = 8; offset + 12 <= png.size();) {
    const std::size_t length = png[offset + 2] << 8 | png[offset + 3];
    if (offset + 12 + length > png.size()) {
      return;
    }
    boost::crc_32_type checksum;
    checksum.process_bytes(&png[offset + 4], 4 + length);
    offset += 8 + length;
    for (const int shift : {24, 16, 8, 0}) {
      png[offset++] = checksum.checksum() >> shift;
    }
  }
}

// The first line is the query. The rest is the file, and also the one that it takes colours from.
void convert_asset(std::string_view input) {
  const std::string_view query = input.substr(0, input.find('\n'));
  const std::string_view rest = input.substr(std::min(query.size() + 1, input.size()));
  Bytes file(rest.begin(), rest.end());
  if (rest.starts_with("\x89PNG")) {
    mend_checksums(file);
  }
  const assets::Conversion conversion = assets::convert({query, file, file});
  if (conversion.bytes.empty() == conversion.problem.empty()) {
    std::abort();
  }
}

Target choose_target(const std::string& name) {
  if (find_language(name) != nullptr) {
    return [name](std::string_view input) { build_source(name, input); };
  }
  const std::map<std::string, Target> others = {
      {"table", build_with_table},
      {"link", read_link},
      {"asset", convert_asset},
      {"snapshot", [](std::string_view input) { run_built_file("basm", "main.sna", input); }},
      {"cartridge", run_cartridge},
      {"cpc", [](std::string_view input) { run_code("basm", 0x4000, input); }},
      {"snes", [](std::string_view input) { run_code("bass", 0, input); }},
      {"agon", [](std::string_view input) { run_code("ez80", 0x40000, input); }},
      {"baslike-machine", [](std::string_view input) { run_code("baslike", 0, input); }},
      {"asb-machine", run_defined_machine},
  };
  return others.at(name);
}

}  // namespace
}  // namespace byteyard

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* const name = std::getenv("FUZZ_TARGET");
  static const byteyard::Target target = byteyard::choose_target(name != nullptr ? name : "");
  target({reinterpret_cast<const char*>(data), size});
  return 0;
}
