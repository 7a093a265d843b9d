#pragma once

#include <span>
#include <vector>

#include "emu/use_marks.h"

namespace byteyard {

class AddressSet {
 public:
  // `ranges` are in order.
  void add(std::span<const emu::AddressRange> ranges);
  bool meets(const AddressSet& other) const;
  std::span<const emu::AddressRange> ranges() const { return ranges_; }
  bool is_empty() const { return ranges_.empty(); }

 private:
  std::vector<emu::AddressRange> ranges_;  // In order, and apart.
};

}  // namespace byteyard
