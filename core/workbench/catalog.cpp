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

const MachineKind* find_machine(std::string_view id) {
  for (const MachineKind& kind : machines()) {
    if (kind.info.id == id) {
      return &kind;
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
    const std::vector<const MachineKind*> own = machines_of(*language);
    if (std::count(own.begin(), own.end(), machine_of_built_file(path)) > 0) {
      return {language};
    }
    if (fits_extension(*language, path)) {
      candidates.push_back(language);
    }
  }
  if (candidates.size() < 2) {
    return candidates;
  }
  return best_marked(candidates, decode_text(files.read(path).value_or(Bytes())));
}

bool fits_extension(const Language& language, std::string_view path) {
  return has_extension(path, language.info().extensions);
}

std::vector<const MachineKind*> machines_of(const Language& language) {
  std::vector<const MachineKind*> kinds;
  for (const std::string_view id : language.info().machines) {
    if (const MachineKind* kind = find_machine(id)) {
      kinds.push_back(kind);
    }
  }
  return kinds;
}

const MachineKind& machine_of(const Language& language) {
  return *machines_of(language).front();
}

std::vector<emu::HardwareName> hardware_names(const MachineKind& kind) {
  return kind.list_names != nullptr ? kind.list_names() : std::vector<emu::HardwareName>();
}

}  // namespace byteyard
