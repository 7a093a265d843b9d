#include "core/cli/opening.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <filesystem>

#include "core/cli/actions.h"
#include "core/cli/usage_error.h"
#include "core/project/packing/import.h"
#include "core/project/packing/link.h"
#include "core/project/packing/zip.h"
#include "core/source/path.h"
#include "core/source/text.h"

namespace byteyard::cli {
namespace {

project::Project open_zip(const std::string& path) {
  require_file(path);
  project::Imported imported =
      project::import_project(project::read_zip(path), std::filesystem::path(path).stem().string());
  if (!imported.manifest_problem.empty()) {
    fmt::print(stderr, "{}: warning: {} was not used: {}\n", path, project::manifest_path,
               imported.manifest_problem);
  }
  return std::move(imported.project);
}

}  // namespace

bool is_link(const std::string& word) {
  std::error_code ignored;
  return !std::filesystem::exists(word, ignored) &&
         (word.find(project::link_mark) != std::string::npos || word.starts_with('#') ||
          word.find("://") != std::string::npos);
}

bool is_packed(const std::string& word) {
  return is_link(word) || extension_of(word) == ".link" || extension_of(word) == ".zip";
}

project::Project open_project(const std::string& word) {
  try {
    if (is_link(word)) {
      return project::decode_link(word);
    }
    if (extension_of(word) == ".link") {
      require_file(word);
      return project::decode_link(decode_text(DiskFiles().read(word).value_or(Bytes())));
    }
    return open_zip(word);
  } catch (const project::ProjectError& error) {
    throw UsageError(fmt::format("cannot open {}: {}",
                                 is_link(word) ? "the link" : fmt::format("'{}'", word),
                                 error.what()));
  }
}

std::string only_language(const std::vector<const Language*>& candidates, const std::string& path) {
  if (candidates.size() == 1) {
    return std::string(candidates.front()->info().id);
  }
  std::vector<std::string> choices;
  for (const Language* language : candidates.empty() ? languages() : std::span(candidates)) {
    choices.push_back(fmt::format("--lang {}", language->info().id));
  }
  throw UsageError(
      fmt::format("cannot tell the language of '{}'; say {}", path, fmt::join(choices, " or ")));
}

}  // namespace byteyard::cli
