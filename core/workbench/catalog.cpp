#include "core/workbench/catalog.h"

#include <algorithm>

#include "core/source/path.h"
#include "core/source/text.h"

namespace byteyard {
namespace {

std::span<const MachineKind> machines() {
  return contents().machines;
}

bool has_extension(std::string_view path, const std::vector<std::string_view>& extensions) {
  return std::count(extensions.begin(), extensions.end(), extension_of(path)) > 0;
}

std::vector<const Language*> best_marked(const std::vector<const Language*>& candidates,
                                         std::string_view text) {
  std::vector<const Language*> best;
  int most_marks = 0;
  for (const Language* language : candidates) {
    const int marks = language->count_marks(text);
    if (marks > most_marks) {
      most_marks = marks;
      best.clear();
    }
    if (marks == most_marks) {
      best.push_back(language);
    }
  }
  return best;
}

}  // namespace

std::span<const Language* const> languages() {
  return contents().languages;
}

const Language* find_language(std::string_view id) {
  for (const Language* language : languages()) {
    if (language->info().id == id) {
      return language;
    }
  }
  return nullptr;
}

const MachineKind* machine_of_built_file(std::string_view path) {
  for (const MachineKind& kind : machines()) {
    if (has_extension(path, kind.extensions)) {
      return &kind;
    }
  }
  return nullptr;
}

std::vector<const Language*> languages_of_file(const Files& files, const std::string& path) {
  std::vector<const Language*> candidates;
  for (const Language* language : languages()) {
    if (&machine_of(*language) == machine_of_built_file(path)) {
      return {language};
    }
    if (has_extension(path, language->info().extensions)) {
      candidates.push_back(language);
    }
  }
  if (candidates.size() < 2) {
    return candidates;
  }
  return best_marked(candidates, decode_text(files.read(path).value_or(Bytes())));
}

const MachineKind& machine_of(const Language& language) {
  const std::string_view id = language.info().machine;
  return *std::find_if(machines().begin(), machines().end(),
                       [&](const MachineKind& kind) { return kind.info.id == id; });
}

std::vector<emu::HardwareName> hardware_names(const MachineKind& kind) {
  return kind.list_names != nullptr ? kind.list_names() : std::vector<emu::HardwareName>();
}

}  // namespace byteyard
