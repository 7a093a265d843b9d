#include "core/workbench/exports.h"

#include <algorithm>

#include "core/program/symbol_file.h"
#include "core/source/path.h"

namespace byteyard {
namespace {

Bytes to_bytes(const std::string& text) {
  return {text.begin(), text.end()};
}

std::string name_of(std::string_view path) {
  return std::string(path.substr(folder_of(path).size()));
}

}  // namespace

std::vector<Export> exports_of(const Executable& executable, std::string_view main) {
  const Program& program = executable.program;
  const LanguageInfo info = executable.language->info();
  const auto named = [&](std::string_view extension) {
    return name_of(with_extension(main, extension));
  };

  std::vector<Export> exports;
  // The usual extension promises the usual machine.
  const std::string_view extension =
      program.why_it_cannot_run.empty() ? info.output_extension : ".bin";
  if (!program.output.empty()) {
    exports.push_back(
        {"Built program", named(extension), [&program] { return program.output; }, true});
  }
  for (const OutputFile& file : program.files) {
    exports.push_back(
        {"Written by the source", name_of(file.path), [&file] { return file.bytes; }, true});
  }
  if (!program.generated.text.empty()) {
    exports.push_back({"Assembly", named(find_language(info.generates)->info().extensions.front()),
                       [&program] { return to_bytes(program.generated.text); }});
  }
  for (const Format& format : program.formats) {
    exports.push_back({format.label, named(format.extension),
                       [&] { return format.make(program, executable.sources); }});
  }
  const bool has_own_symbols =
      std::any_of(program.formats.begin(), program.formats.end(),
                  [](const Format& format) { return format.extension == ".sym"; });
  if (!has_own_symbols && !program.symbols.empty()) {
    exports.push_back({"Symbols", named(".sym"),
                       [&program] { return to_bytes(write_symbol_file(program.symbols)); }});
  }
  return exports;
}

}  // namespace byteyard
