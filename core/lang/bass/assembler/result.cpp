#include "core/lang/bass/assembler/result.h"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>
#include <utility>

#include "core/lang/bass/architectures/bundled.h"

namespace byteyard::bass {
namespace {

constexpr std::size_t smallest_cartridge = std::size_t{32} << 10;

// The raw output if it has bytes of its own. Otherwise the largest file that is no part of another.
Target& main_target(std::deque<Target>& targets) {
  const auto rank = [](const Target& target) {
    return std::tuple(target.entry.has_value(), !target.is_inserted, target.bytes.size());
  };
  if (targets.front().entry || targets.front().is_patch) {
    return targets.front();
  }
  return *std::max_element(
      targets.begin(), targets.end(),
      [&](const Target& left, const Target& right) { return rank(left) < rank(right); });
}

std::string why_it_cannot_run(const Target& target) {
  const bool is_cartridge_sized = target.bytes.size() >= smallest_cartridge;
  for (const Architecture* architecture : target.architectures) {
    // A patch to a cartridge may change only the code of its other processors.
    if (architecture->is_emulated() ||
        (target.is_patch && is_cartridge_sized && architecture->name.starts_with("snes."))) {
      return {};
    }
  }
  if (!target.architectures.empty()) {
    const std::string& name = target.architectures.front()->name;
    const Bundled* bundled = find_bundled(name);
    return fmt::format(
        "This program is for {}. It builds and downloads, but only 65816 code for the SNES runs "
        "here.",
        bundled != nullptr ? fmt::format("{} ({})", bundled->title, name)
                           : fmt::format("the architecture '{}'", name));
  }
  if (target.bytes.empty()) {
    return "This source writes no bytes, so there is nothing to run.";
  }
  return is_cartridge_sized ? "" : "This source writes only data, so there is nothing to run.";
}

}  // namespace

Program take_result(Assembly& assembly) {
  std::deque<Target>& targets = assembly.output.targets();
  Target& main = main_target(targets);
  Program program;
  program.why_it_cannot_run = why_it_cannot_run(main);
  program.symbols = assembly.constants.symbols();
  program.source_map = std::move(main.source_map);
  program.output = main.bytes;
  program.image.segments.push_back({0, main.bytes});
  program.image.entry = main.entry.value_or(0);
  for (auto target = targets.begin() + 1; target != targets.end(); ++target) {
    if (target->is_deleted) {
      program.deleted_files.push_back(target->path);
    } else {
      program.files.push_back({target->path, std::move(target->bytes)});
    }
  }
  return program;
}

}  // namespace byteyard::bass
