#include "core/workbench/catalog.h"

#include <algorithm>
#include <array>

#include "core/lang/asb/language.h"
#include "core/lang/baslike/language.h"
#include "core/lang/basm/language.h"
#include "core/lang/bass/language.h"
#include "core/lang/bsimple/language.h"
#include "core/lang/ez80asm/language.h"
#include "core/source/path.h"
#include "core/source/text.h"
#include "emu/agon/agon.h"
#include "emu/asb/machine.h"
#include "emu/baslike/machine.h"
#include "emu/cpc/cpc.h"
#include "emu/snes/snes.h"

namespace byteyard {
namespace {

std::span<const MachineKind> machines() {
  static const std::array all = {
      MachineKind{emu::cpc::info, emu::cpc::make_machine, {".sna"}, std::nullopt},
      MachineKind{emu::snes::info, emu::snes::make_machine, {".sfc", ".smc"}, 0, 256, 224},
      MachineKind{emu::agon::info, emu::agon::make_machine, {".bin"}, 0x40000},
      MachineKind{emu::asb::info, emu::asb::make_machine},
      MachineKind{emu::baslike::info, emu::baslike::make_machine},
  };
  return all;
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
  static const std::array all = {
      &basm::language(),    &bass::language(), &bsimple::language(),
      &ez80asm::language(), &asb::language(),  &baslike::language(),
  };
  return all;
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

}  // namespace byteyard
