#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "core/isa/decoder.h"
#include "core/lang/language.h"
#include "emu/machine.h"

// Finds the languages and the machines, which contents.cpp lists.
namespace byteyard {

struct MachineKind {
  emu::MachineInfo info;
  std::unique_ptr<emu::Machine> (*make)();
  const isa::Decoder* decoder = nullptr;
  std::vector<emu::HardwareName> (*list_names)() = nullptr;
  // The files that it runs as they are, and the address that one is loaded at. Without one, the
  // file is given to it as bytecode.
  std::vector<std::string_view> extensions;
  std::optional<emu::Address> load_address = 0;
  // If screenshots have one size, whatever the picture's.
  int screenshot_width = 0;
  int screenshot_height = 0;
};

struct Contents {
  std::vector<MachineKind> machines;
  std::vector<const Language*> languages;
};

const Contents& contents();
std::span<const Language* const> languages();

// Each gives null if there is none.
const Language* find_language(std::string_view id);
const MachineKind* machine_of_built_file(std::string_view path);

// What a file could be written in, by its extension and then by its content. More than one if the
// content does not settle it. A built file counts as its machine's first language.
std::vector<const Language*> languages_of_file(const Files& files, const std::string& path);

const MachineKind& machine_of(const Language& language);
std::vector<emu::HardwareName> hardware_names(const MachineKind& kind);

}  // namespace byteyard
