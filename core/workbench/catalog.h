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

struct ProcessorKind {
  std::string_view id;  // As a source map names it.
  std::string_view name;
  const isa::Decoder* decoder = nullptr;
  // Its code is copied out of the image to run, so it is found by the addresses of its labels.
  bool runs_copies = false;
};

struct MachineKind {
  emu::MachineInfo info;
  std::unique_ptr<emu::Machine> (*make)();
  std::vector<ProcessorKind> processors;  // In the machine's own order.
  std::vector<emu::HardwareName> (*list_names)() = nullptr;
  // The files that it runs as they are, and what it loads of one.
  std::vector<std::string_view> extensions;
  emu::Image (*image_of_file)(std::span<const std::uint8_t> bytes) = nullptr;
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
const MachineKind* find_machine(std::string_view id);
const MachineKind* machine_of_built_file(std::string_view path);

// What a file could be written in, by its extension and then by its content. More than one if the
// content does not settle it. A built file counts as its machine's first language.
std::vector<const Language*> languages_of_file(const Files& files, const std::string& path);

bool fits_extension(const Language& language, std::string_view path);

// Those of its machines that this core has, of which there is at least one, and the first of them.
std::vector<const MachineKind*> machines_of(const Language& language);
const MachineKind& machine_of(const Language& language);
std::vector<emu::HardwareName> hardware_names(const MachineKind& kind);

}  // namespace byteyard
