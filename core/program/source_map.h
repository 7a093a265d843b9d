#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "core/source/source_set.h"
#include "emu/image.h"

namespace byteyard {

// Which statement made each byte of a program. An address includes its bank.
class SourceMap {
 public:
  struct Entry {
    emu::Address address = 0;
    std::uint32_t size = 0;
    Origin origin;
  };

  void add(emu::Address address, std::uint32_t size, Origin origin);

  // Where a byte was written twice, the later statement has it.
  std::optional<Origin> origin_of(emu::Address address) const;

  // In the order in which the bytes were made.
  std::span<const Entry> entries() const { return entries_; }

 private:
  std::vector<Entry> entries_;
  bool is_ascending_ = true;
};

}  // namespace byteyard
