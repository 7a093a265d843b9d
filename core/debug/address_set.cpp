#include "core/debug/address_set.h"

#include <algorithm>
#include <iterator>

namespace byteyard {

void AddressSet::add(std::span<const emu::AddressRange> ranges) {
  std::vector<emu::AddressRange> all;
  all.reserve(ranges_.size() + ranges.size());
  std::merge(ranges_.begin(), ranges_.end(), ranges.begin(), ranges.end(), std::back_inserter(all),
             [](const auto& first, const auto& second) { return first.begin < second.begin; });
  ranges_.clear();
  for (const emu::AddressRange& range : all) {
    if (!ranges_.empty() && range.begin <= ranges_.back().end) {
      ranges_.back().end = std::max(ranges_.back().end, range.end);
    } else if (range.begin < range.end) {
      ranges_.push_back(range);
    }
  }
}

bool AddressSet::meets(const AddressSet& other) const {
  return std::any_of(ranges_.begin(), ranges_.end(), [&](const emu::AddressRange& range) {
    const auto next =
        std::partition_point(other.ranges_.begin(), other.ranges_.end(),
                             [&](const auto& each) { return each.end <= range.begin; });
    return next != other.ranges_.end() && next->begin < range.end;
  });
}

}  // namespace byteyard
