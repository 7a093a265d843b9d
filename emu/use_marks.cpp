#include "emu/use_marks.h"

#include <cstring>

namespace byteyard::emu {
namespace {

// Most marks are not set, and are passed over this many at a time.
using Group = std::uint64_t;

}  // namespace

void UseMarks::reset(std::size_t size) {
  marks_ = std::make_shared<std::vector<Mark>>((size / sizeof(Group) + 1) * sizeof(Group));
  first_ = marks_->data();
}

std::vector<AddressRange> UseMarks::take() {
  std::vector<AddressRange> ranges;
  const auto size = static_cast<Address>(marks_->size());
  for (Address start = 0; start < size; start += sizeof(Group)) {
    Group group = 0;
    std::memcpy(&group, first_ + start, sizeof group);
    for (Address address = start; group != 0 && address < start + sizeof(Group); ++address) {
      if (first_[address] == Mark::none) {
        continue;
      }
      first_[address] = Mark::none;
      if (ranges.empty() || ranges.back().end != address) {
        ranges.push_back({address, address});
      }
      ++ranges.back().end;
    }
  }
  return ranges;
}

}  // namespace byteyard::emu
