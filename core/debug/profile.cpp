#include "core/debug/profile.h"

#include <algorithm>

namespace byteyard {

void Profile::charge(const LineTable::Chain& from, const Moment& before, const Moment& after) {
  charged_ = from.links.empty() ? charged_ : &from;
  if (charged_ == nullptr || after.cycles <= charged_until_) {
    return;
  }
  const std::uint64_t cycles = after.cycles - before.cycles;
  charged_until_ = after.cycles;
  cycles_charged_ += cycles;
  const std::vector<LineTable::Link>& links = charged_->links;
  for (auto link = links.begin(); link != links.end(); ++link) {
    const auto is_same_line = [&](const LineTable::Link& outer) {
      return outer.line == link->line;
    };
    if (std::none_of(links.begin(), link, is_same_line)) {
      cycles_by_line_[link->line] += cycles;
    }
  }
}

void Profile::branch_at(const Moment& now) {
  charged_until_ = std::min(charged_until_, now.cycles);
}

std::vector<LineCost> Profile::costs(const LineTable& lines) const {
  std::vector<LineCost> all;
  for (const auto& [index, cycles] : cycles_by_line_) {
    if (cycles > 0) {
      all.push_back({lines.line(index).path, lines.line(index).number, cycles,
                     static_cast<double>(cycles) / static_cast<double>(cycles_charged_)});
    }
  }
  return all;
}

}  // namespace byteyard
