#include "core/cli/actions.h"

#include <fmt/format.h>

#include <filesystem>

#include "core/cli/source_outputs.h"
#include "core/cli/usage_error.h"
#include "core/source/path.h"
#include "core/source/text.h"
#include "core/workbench/exports.h"

namespace byteyard::cli {

void print_now(std::FILE* stream, std::string_view text) {
  if (!text.empty()) {
    std::fwrite(text.data(), 1, text.size(), stream);
    std::fflush(stream);
  }
}

void require_file(const std::string& path) {
  std::error_code error;
  if (std::filesystem::is_directory(path, error)) {
    throw UsageError(fmt::format("'{}' is a folder; name the main file in it", path));
  }
  if (!std::filesystem::is_regular_file(path, error)) {
    throw UsageError(fmt::format("cannot read '{}': {}", path,
                                 error ? error.message() : "it is not a plain file"));
  }
}

void require_distinct(const std::string& output, const std::string& source) {
  std::error_code error;
  if (std::filesystem::equivalent(output, source, error)) {
    throw UsageError(fmt::format("writing '{}' would overwrite the source", printable(output)));
  }
}

void require_unconverted(const std::string& output, const std::vector<assets::Asset>& assets) {
  for (const assets::Asset& asset : assets) {
    require_distinct(output, asset.file);
    require_distinct(output, asset.colours_file);
  }
}

bool report_refusals(const host::SourceFolder& folder) {
  for (const std::string& path : folder.refused()) {
    fmt::print(stderr, "byteyard: error: --confine refuses '{}', outside the source's folder\n",
               printable(path));
  }
  return !folder.refused().empty();
}

std::shared_ptr<const Executable> build_and_report(std::string_view language, const Files& files,
                                                   const BuildOptions& options,
                                                   const Reporting& reporting) {
  Session session;
  return build_and_report(session, language, files, options, reporting);
}

std::shared_ptr<const Executable> build_and_report(Session& session, std::string_view language,
                                                   const Files& files, const BuildOptions& options,
                                                   const Reporting& reporting) {
  const Build result = session.build(language, files, options);
  print_now(reporting.printed_to, result.printed);
  for (const Diagnostic& diagnostic : result.diagnostics) {
    if (reporting.shows_warnings || diagnostic.severity == Severity::error) {
      print_now(stderr, render(diagnostic));
    }
  }
  if (reporting.confined != nullptr && report_refusals(*reporting.confined)) {
    return nullptr;
  }
  if (result.executable && !reporting.writes_files) {
    for (const OutputFile& file : result.executable->program.files) {
      fmt::print(stderr, "byteyard: note: '{}' was not written: a link or a zip writes no file\n",
                 printable(file.path));
    }
  } else if (result.executable) {
    if (reporting.confined != nullptr &&
        !keeps_to_its_folder(result.executable->program, options.main)) {
      return nullptr;
    }
    for (const std::string& output : reporting.outputs) {
      require_unconverted(output, result.assets);
    }
    write_source_outputs(*result.executable, options.main, reporting.outputs);
  }
  return result.executable;
}

Bytes make_export(const Executable& executable, std::string_view extension) {
  std::string choices;
  for (const Export& form : exports_of(executable, "program")) {
    if (form.is_plain_output) {
      continue;
    }
    if (extension_of(form.file_name) == extension) {
      return form.make();
    }
    choices += fmt::format(" {}", extension_of(form.file_name));
  }
  throw UsageError(fmt::format("this program cannot be exported as '{}'; it can be:{}", extension,
                               choices.empty() ? " nothing but its raw output" : choices));
}

}  // namespace byteyard::cli
