#pragma once

#include <memory>
#include <span>
#include <string_view>

#include "core/lang/language.h"
#include "emu/machine.h"

// The one place that lists the languages and the machines.
namespace byteyard {

struct MachineKind {
  emu::MachineInfo info;
  std::unique_ptr<emu::Machine> (*make)();
};

std::span<const Language* const> languages();

// Null if there is none.
const Language* find_language(std::string_view id);
const Language* language_of_file(std::string_view path);

const MachineKind& machine_of(const Language& language);

}  // namespace byteyard
