#include "core/debug/revision.h"

#include <algorithm>
#include <vector>

namespace byteyard {
namespace {

// A statement of no more bytes than this is one instruction or one number.
constexpr std::uint32_t longest_unit = 6;

emu::AddressRange range_of(const emu::Segment& segment) {
  return {segment.address, static_cast<emu::Address>(segment.address + segment.bytes.size())};
}

// Segments that overlap would have to be patched in turn, so they count as unlike.
bool lie_alike(const emu::Image& from, const emu::Image& to) {
  const auto ranges_of = [](const emu::Image& image) {
    std::vector<emu::AddressRange> ranges(image.segments.size());
    std::transform(image.segments.begin(), image.segments.end(), ranges.begin(), range_of);
    return ranges;
  };
  std::vector<emu::AddressRange> ranges = ranges_of(from);
  if (from.entry != to.entry || ranges != ranges_of(to)) {
    return false;
  }
  std::sort(ranges.begin(), ranges.end(),
            [](const auto& first, const auto& second) { return first.begin < second.begin; });
  return std::adjacent_find(ranges.begin(), ranges.end(), [](const auto& first, const auto& next) {
           return first.end > next.begin;
         }) == ranges.end();
}

// In RAM a change is made whole or not at all. So it takes in all of a variable, of which the
// program may have set another byte, but only the changed bytes of a table.
class ChangeFinder {
 public:
  ChangeFinder(const SourceMap& map, Revision& revision) : revision_(revision) {
    for (const SourceMap::Entry& entry : map.entries()) {
      if (entry.size > 0 && entry.size <= longest_unit) {
        units_.push_back({entry.address, entry.address + entry.size});
      }
    }
    std::sort(units_.begin(), units_.end(),
              [](const auto& first, const auto& second) { return first.begin < second.begin; });
  }

  void compare(const emu::Segment& from, const emu::Segment& to) {
    const emu::AddressRange whole = range_of(from);
    const auto at = [&](const emu::Segment& segment, emu::Address address) {
      return segment.bytes.begin() + (address - whole.begin);
    };
    std::vector<emu::AddressRange> changed;
    for (emu::Address done = whole.begin;;) {
      const auto found = std::mismatch(at(from, done), from.bytes.end(), at(to, done)).first;
      const emu::Address first = whole.begin + (found - from.bytes.begin());
      if (first == whole.end) {
        break;
      }
      auto [begin, end] = unit_at(first);
      begin = std::max(begin, done);
      end = std::min(end, whole.end);
      const auto goes_on = [&](emu::Address next) {
        return next < whole.end && *at(from, next) != *at(to, next) && unit_at(next).end == next;
      };
      if (end <= first) {
        for (begin = first, end = first + 1; goes_on(end);) {
          ++end;
        }
      }
      const Bytes before(at(from, begin), at(from, end));
      const Bytes after(at(to, begin), at(to, end));
      revision_.forward.changes.push_back({begin, before, after});
      revision_.backward.changes.push_back({begin, after, before});
      changed.push_back({begin, end});
      done = end;
    }
    revision_.changed.add(changed);
  }

 private:
  // An empty range at the address if it is in none.
  emu::AddressRange unit_at(emu::Address address) const {
    const auto next = std::partition_point(units_.begin(), units_.end(),
                                           [&](const auto& unit) { return unit.begin <= address; });
    return next != units_.begin() && next[-1].end > address ? next[-1]
                                                            : emu::AddressRange{address, address};
  }

  Revision& revision_;
  std::vector<emu::AddressRange> units_;
};

}  // namespace

void Revision::add(const Revision& later) {
  forward.changes.insert(forward.changes.end(), later.forward.changes.begin(),
                         later.forward.changes.end());
  forward.bytecode = later.forward.bytecode;
  forward.storage = later.forward.storage;
  backward.changes.insert(backward.changes.begin(), later.backward.changes.begin(),
                          later.backward.changes.end());
  changed.add(later.changed.ranges());
}

std::optional<Revision> find_revision(const Executable& from, const Executable& to,
                                      const emu::Machine& machine) {
  const emu::Image& before = from.program.image;
  const emu::Image& after = to.program.image;
  const auto besides = from.machine == to.machine && lie_alike(before, after)
                           ? machine.compare(before, after)
                           : std::nullopt;
  if (!besides) {
    return std::nullopt;
  }
  Revision revision{{.bytecode = after.bytecode}, {.bytecode = before.bytecode}};
  revision.changed.add(*besides);
  ChangeFinder finder(to.program.source_map, revision);
  for (std::size_t index = 0; index < before.segments.size(); ++index) {
    finder.compare(before.segments[index], after.segments[index]);
  }
  return revision;
}

}  // namespace byteyard
