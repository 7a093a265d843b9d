#include "core/workbench/catalog.h"

#include <algorithm>
#include <array>

#include "core/lang/baslike/language.h"
#include "core/lang/basm/language.h"
#include "core/source/path.h"
#include "emu/baslike/machine.h"
#include "emu/cpc/cpc.h"

namespace byteyard {
namespace {

constexpr std::array machines = {
    MachineKind{emu::cpc::info, emu::cpc::make_machine},
    MachineKind{emu::baslike::info, emu::baslike::make_machine},
};

template <typename Predicate>
const Language* first_language(Predicate fits) {
  for (const Language* language : languages()) {
    if (fits(language->info())) {
      return language;
    }
  }
  return nullptr;
}

}  // namespace

std::span<const Language* const> languages() {
  static const std::array all = {
      &basm::language(),
      &baslike::language(),
  };
  return all;
}

const Language* find_language(std::string_view id) {
  return first_language([&](const LanguageInfo& info) { return info.id == id; });
}

const Language* language_of_file(std::string_view path) {
  const std::string extension = extension_of(path);
  return first_language([&](const LanguageInfo& info) {
    return std::count(info.extensions.begin(), info.extensions.end(), extension) > 0;
  });
}

const MachineKind& machine_of(const Language& language) {
  const std::string_view id = language.info().machine;
  return *std::find_if(machines.begin(), machines.end(),
                       [&](const MachineKind& kind) { return kind.info.id == id; });
}

}  // namespace byteyard
