#include "core/program/source_map.h"

#include <algorithm>

namespace byteyard {

void SourceMap::add(emu::Address address, std::uint32_t size, Origin origin) {
  if (size == 0) {
    return;
  }
  if (!entries_.empty()) {
    Entry& last = entries_.back();
    if (last.origin == origin && last.address + last.size == address) {
      last.size += size;
      return;
    }
    is_ascending_ = is_ascending_ && last.address + last.size <= address;
  }
  entries_.push_back({address, size, origin});
}

std::optional<Origin> SourceMap::origin_of(emu::Address address) const {
  const auto holds = [&](const Entry& entry) { return address - entry.address < entry.size; };
  const auto lies_above = [&](const Entry& entry) { return entry.address > address; };
  const auto found = is_ascending_
                         ? std::partition_point(entries_.rbegin(), entries_.rend(), lies_above)
                         : std::find_if(entries_.rbegin(), entries_.rend(), holds);
  if (found == entries_.rend() || !holds(*found)) {
    return std::nullopt;
  }
  return found->origin;
}

}  // namespace byteyard
