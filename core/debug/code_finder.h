#pragma once

#include <unordered_map>
#include <vector>

#include "core/workbench/build.h"

namespace byteyard {

// Tells which byte of a program's image a processor is about to run.
class CodeFinder {
 public:
  static constexpr emu::Address nowhere = ~emu::Address{0};

  CodeFinder(const Executable& executable, const emu::Machine& machine)
      : executable_(&executable), machine_(&machine), copies_(machine.processors().size()) {}

  // `processor` is a place in the machine's list.
  emu::Address next_of(std::size_t processor) {
    const emu::Address next = machine_->processors()[processor]->next_instruction();
    return executable_->machine->processors[processor].runs_copies ? original_of(processor, next)
                                                                   : next;
  }

 private:
  // Where in the image the code for each address is. Overlays give an address several.
  using Originals = std::unordered_multimap<std::uint32_t, emu::Address>;

  emu::Address original_of(std::size_t processor, std::uint32_t address);
  Originals list_originals(std::size_t processor) const;
  std::uint32_t count_matching(std::size_t processor, std::uint32_t address,
                               emu::Address original) const;

  const Executable* executable_;
  const emu::Machine* machine_;
  std::vector<std::optional<Originals>> copies_;
};

}  // namespace byteyard
