#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "core/debug/line_table.h"
#include "core/debug/recording.h"

namespace byteyard {

struct LineCost {
  std::string path;
  int line = 0;
  std::uint64_t cycles = 0;  // A macro's call has those of its body.
  double share = 0;
};

// The time spent on each line. Time outside the source is charged to the line that left it.
class Profile {
 public:
  // For a step that began on `from`. One that is only played again is not charged twice.
  void charge(const LineTable::Chain& from, const Moment& before, const Moment& after);
  // What comes after `now` is a new future.
  void branch_at(const Moment& now);

  std::vector<LineCost> costs(const LineTable& lines) const;

 private:
  const LineTable::Chain* charged_ = nullptr;
  std::map<int, std::uint64_t> cycles_by_line_;
  std::uint64_t cycles_charged_ = 0;
  std::uint64_t charged_until_ = 0;  // A count of cycles.
};

}  // namespace byteyard
