#include "core/program/source_map.h"

#include <algorithm>

namespace byteyard {

void SourceMap::add(const Entry& entry) {
  if (entry.size == 0) {
    return;
  }
  if (!entries_.empty()) {
    Entry& last = entries_.back();
    if (last.origin == entry.origin && last.content == entry.content &&
        last.processor == entry.processor && last.address + last.size == entry.address) {
      last.size += entry.size;
      return;
    }
    is_ascending_ = is_ascending_ && last.address + last.size <= entry.address;
  }
  entries_.push_back(entry);
}

std::uint8_t SourceMap::number_of(std::string_view id) {
  constexpr std::size_t most_processors = 255;
  auto found = std::find(processors_.begin(), processors_.end(), id);
  if (found == processors_.end()) {
    // Past the limit they share the last number, which then names none that a machine has.
    if (processors_.size() == most_processors) {
      processors_.back() = "other";
      return most_processors;
    }
    found = processors_.emplace(found, id);
  }
  return static_cast<std::uint8_t>(found - processors_.begin() + 1);
}

std::string_view SourceMap::processor_of(const Entry& entry) const {
  return entry.processor == 0 ? std::string_view() : processors_[entry.processor - 1];
}

const SourceMap::Entry* SourceMap::entry_at(emu::Address address) const {
  const auto holds = [&](const Entry& entry) { return address - entry.address < entry.size; };
  const auto lies_above = [&](const Entry& entry) { return entry.address > address; };
  const auto found = is_ascending_
                         ? std::partition_point(entries_.rbegin(), entries_.rend(), lies_above)
                         : std::find_if(entries_.rbegin(), entries_.rend(), holds);
  return found != entries_.rend() && holds(*found) ? &*found : nullptr;
}

std::optional<Origin> SourceMap::origin_of(emu::Address address) const {
  if (const Entry* entry = entry_at(address)) {
    return entry->origin;
  }
  const auto gap = std::partition_point(gaps_.begin(), gaps_.end(), [&](const Entry& each) {
    return each.address + each.size <= address;
  });
  return gap != gaps_.end() && gap->address <= address ? std::optional(gap->origin) : std::nullopt;
}

}  // namespace byteyard
