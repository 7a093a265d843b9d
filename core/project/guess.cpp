#include "core/project/guess.h"

#include <algorithm>
#include <set>
#include <tuple>

#include "core/source/path.h"
#include "core/source/text.h"
#include "core/workbench/build.h"

namespace byteyard::project {
namespace {

using Texts = std::map<std::string, std::string>;

// Each costs a build.
constexpr std::size_t most_sources_tried = 4;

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

Guess with_language(const MemoryFiles& files, const std::string& main) {
  const auto id_of = [](const Language* language) { return std::string(language->info().id); };
  const std::vector<const Language*> own = languages_of_file(files, main);
  if (own.size() == 1) {
    return {main, id_of(own.front()), true};
  }
  // A main file that only includes others may say little, so they have a vote.
  for (const auto& [path, bytes] : files.all()) {
    const std::vector<const Language*> candidates = languages_of_file(files, path);
    if (candidates.size() == 1 && machine_of_built_file(path) == nullptr &&
        fits_extension(*candidates.front(), main)) {
      return {main, id_of(candidates.front()), true};
    }
  }
  return {main, id_of(own.empty() ? languages().front() : own.front())};
}

// The sources that no other names, if there are any. The one most like a starting point is first.
std::vector<std::string> likely_mains(const Texts& sources, std::string_view project_name) {
  const std::set<std::string> mentioned = mentioned_names(sources);
  std::vector<std::tuple<bool, bool, std::ptrdiff_t, std::ptrdiff_t, std::string>> ranked;
  for (const auto& [path, text] : sources) {
    const std::string stem = with_extension(base_name(path), "");
    ranked.emplace_back(mentioned.contains(base_name(path)),
                        stem != "main" && stem != lower_case(project_name),
                        std::count(path.begin(), path.end(), '/'), -std::ssize(text), path);
  }
  std::vector<std::string> paths;
  while (!ranked.empty() && paths.size() < most_sources_tried) {
    const auto best = std::min_element(ranked.begin(), ranked.end());
    if (!paths.empty() && std::get<0>(*best)) {
      break;
    }
    paths.push_back(std::get<std::string>(*best));
    ranked.erase(best);
  }
  return paths;
}

// A source that builds to something that cannot run, such as a cartridge's sound program, gives way
// to one that can.
Guess likeliest_source(const MemoryFiles& files, const Texts& sources, std::string_view name) {
  const std::vector<std::string> paths = likely_mains(sources, name);
  Guess first = with_language(files, paths.front());
  const auto try_out = [&](const Guess& guess) {
    return build(guess.language, files, {.main = guess.main}).executable;
  };
  if (const auto built = paths.size() > 1 ? try_out(first) : nullptr;
      !built || built->program.why_it_cannot_run.empty()) {
    return first;
  }
  for (const std::string& path : std::span(paths).subspan(1)) {
    Guess other = with_language(files, path);
    if (const auto built = try_out(other); built && built->program.why_it_cannot_run.empty()) {
      return other;
    }
  }
  return first;
}

}  // namespace

std::optional<Guess> guess_project(const MemoryFiles& files, std::string_view name) {
  Texts sources;
  for (const auto& [path, bytes] : files.all()) {
    const auto fits = [&path = path](const Language* each) { return fits_extension(*each, path); };
    if (std::any_of(languages().begin(), languages().end(), fits)) {
      sources[path] = decode_text(*bytes);
    }
  }
  if (!sources.empty()) {
    return likeliest_source(files, sources, name);
  }
  for (const auto& [path, bytes] : files.all()) {
    if (machine_of_built_file(path) != nullptr) {
      return with_language(files, path);
    }
    if (std::string text = decode_text(*bytes); text.find('\0') == std::string::npos) {
      sources[path] = std::move(text);
    }
  }
  return sources.empty() ? std::nullopt
                         : std::optional(with_language(files, likely_mains(sources, name).front()));
}

}  // namespace byteyard::project
