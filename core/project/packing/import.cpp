#include "core/project/packing/import.h"

#include <algorithm>

#include "core/project/guess.h"
#include "core/project/packing/fields.h"
#include "core/source/path.h"

namespace byteyard::project {
namespace {

// The folders that hold everything, ending in a separator.
std::string wrapping_of(const MemoryFiles::Contents& files) {
  if (files.empty()) {
    return {};
  }
  // The paths are in order, so what the first and the last share, all do.
  const std::string& first = files.begin()->first;
  const std::string& last = files.rbegin()->first;
  const auto end = std::mismatch(first.begin(), first.end(), last.begin(), last.end()).first;
  return std::string(folder_of(std::string(first.begin(), end)));
}

}  // namespace

Imported import_project(const MemoryFiles& found, std::string name) {
  const std::string wrapping = wrapping_of(found.all());
  if (!wrapping.empty()) {
    name = wrapping.substr(0, wrapping.size() - 1);
    name.erase(0, folder_of(name).size());
  }
  MemoryFiles files;
  for (const auto& [path, bytes] : found.all()) {
    if (const std::string inner = path.substr(wrapping.size()); inner != manifest_path) {
      add_file(files, inner, as_text(*bytes));
    }
  }

  Imported imported;
  if (const std::optional<Bytes> manifest = found.read(wrapping + std::string(manifest_path))) {
    try {
      imported.project = read_manifest(as_text(*manifest));
      imported.project.files = files;
      require_main(imported.project);
      return imported;
    } catch (const ProjectError& error) {
      imported.manifest_problem = error.what();
    }
  }
  const std::optional<Guess> guess = guess_project(files, name);
  if (!guess) {
    throw ProjectError("there is no source among its files");
  }
  imported.project = {.language = guess->is_language_sure ? guess->language : "",
                      .main = guess->main,
                      .files = files};
  return imported;
}

}  // namespace byteyard::project
