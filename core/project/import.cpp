#include "core/project/import.h"

#include <algorithm>
#include <set>
#include <tuple>

#include "core/project/fields.h"
#include "core/source/path.h"
#include "core/source/text.h"
#include "core/workbench/catalog.h"

namespace byteyard::project {
namespace {

using Texts = std::map<std::string, std::string>;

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

std::string base_name(std::string_view path) {
  return lower_case(path.substr(folder_of(path).size()));
}

// The last parts of the paths that other files have in quotes.
std::set<std::string> mentioned_names(const Texts& sources) {
  std::set<std::string> names;
  for (const auto& [path, text] : sources) {
    constexpr std::string_view bounds = "\"'/\\\n";
    for (std::size_t begin = text.find_first_of(bounds); begin != std::string::npos;) {
      const std::size_t end = text.find_first_of(bounds, begin + 1);
      if (end != std::string::npos && text[begin] != '\n' &&
          (text[end] == '"' || text[end] == '\'')) {
        const std::string name = lower_case(text.substr(begin + 1, end - begin - 1));
        if (name != base_name(path)) {
          names.insert(name);
        }
      }
      begin = end;
    }
  }
  return names;
}

// The source that no other names, and that looks most like a starting point.
std::string likeliest_main(const Texts& sources, std::string_view project_name) {
  const std::set<std::string> mentioned = mentioned_names(sources);
  const auto rank = [&](const Texts::value_type& source) {
    const auto& [path, text] = source;
    const std::string stem = with_extension(base_name(path), "");
    return std::tuple(!mentioned.contains(base_name(path)),
                      stem == "main" || stem == lower_case(project_name),
                      -std::count(path.begin(), path.end(), '/'), text.size());
  };
  return std::max_element(
             sources.begin(), sources.end(),
             [&](const auto& left, const auto& right) { return rank(left) < rank(right); })
      ->first;
}

std::string guess_main(const MemoryFiles& files, std::string_view project_name) {
  Texts sources;
  std::string built;
  for (const auto& [path, bytes] : files.all()) {
    for (const Language* language : languages()) {
      if (fits_extension(*language, path)) {
        sources[path] = decode_text(*bytes);
      }
    }
    if (built.empty() && machine_of_built_file(path) != nullptr) {
      built = path;
    }
  }
  if (sources.empty() && built.empty()) {
    throw ProjectError("there is no source among its files");
  }
  return sources.empty() ? built : likeliest_main(sources, project_name);
}

std::string guess_language(const MemoryFiles& files, const std::string& main) {
  if (const auto own = languages_of_file(files, main); own.size() == 1) {
    return std::string(own.front()->info().id);
  }
  // A main file that only includes others may say little, so they have a vote.
  for (const auto& [path, bytes] : files.all()) {
    const std::vector<const Language*> candidates = languages_of_file(files, path);
    if (candidates.size() == 1 && machine_of_built_file(path) == nullptr &&
        fits_extension(*candidates.front(), main)) {
      return std::string(candidates.front()->info().id);
    }
  }
  return {};
}

}  // namespace

bool fits_extension(const Language& language, std::string_view path) {
  const std::vector<std::string_view> extensions = language.info().extensions;
  return std::count(extensions.begin(), extensions.end(), extension_of(path)) > 0;
}

Imported import_project(const MemoryFiles& found, std::string name) {
  const std::string wrapping = wrapping_of(found.all());
  if (!wrapping.empty()) {
    name = base_name(wrapping.substr(0, wrapping.size() - 1));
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
  const std::string main = guess_main(files, name);
  imported.project = {.language = guess_language(files, main), .main = main, .files = files};
  return imported;
}

}  // namespace byteyard::project
