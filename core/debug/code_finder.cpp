#include "core/debug/code_finder.h"

#include "core/workbench/source_index.h"

namespace byteyard {
namespace {

constexpr std::uint32_t most_bytes_compared = 32;

}  // namespace

// Memory must hold the instruction: until its code has been copied, something else is there.
emu::Address CodeFinder::original_of(std::size_t processor, std::uint32_t address) {
  if (!copies_[processor]) {
    copies_[processor] = list_originals(processor);
  }
  emu::Address best = nowhere;
  std::uint32_t most_matching = 0;
  const auto [first, last] = copies_[processor]->equal_range(address);
  for (auto each = first; each != last; ++each) {
    const std::uint32_t matching = count_matching(processor, address, each->second);
    if (matching > most_matching ||
        (matching > 0 && matching == most_matching && each->second < best)) {
      most_matching = matching;
      best = each->second;
    }
  }
  return best;
}

CodeFinder::Originals CodeFinder::list_originals(std::size_t processor) const {
  Originals originals;
  for (const SourceMap::Entry& entry : executable_->program.source_map.entries()) {
    if (processor_of(*executable_, entry) == processor) {
      for (std::uint32_t offset = 0; offset < entry.size; ++offset) {
        originals.emplace(entry.run_address + offset, entry.address + offset);
      }
    }
  }
  return originals;
}

std::uint32_t CodeFinder::count_matching(std::size_t processor, std::uint32_t address,
                                         emu::Address original) const {
  std::uint32_t count = 0;
  for (; count < most_bytes_compared; ++count) {
    const auto built = bytes_of(*executable_, {.address = original + count, .size = 1});
    const auto held = machine_->processors()[processor]->code_at(address + count);
    if (built.empty() || !held || held->value != built.front()) {
      break;
    }
  }
  return count;
}

}  // namespace byteyard
