#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "core/source/source_set.h"
#include "emu/image.h"

namespace byteyard {

enum class Content : std::uint8_t {
  data,
  code,          // For the processor of the language's machine.
  long_code,     // The same, in its wider mode.
  foreign_code,  // For another processor.
};

// Which statement made each byte of a program. An address includes its bank.
class SourceMap {
 public:
  struct Entry {
    emu::Address address = 0;
    std::uint32_t size = 0;
    Origin origin;
    std::uint32_t run_address = 0;  // As the program's own labels have it.
    Content content = Content::data;
  };

  void add(const Entry& entry);
  // Keeps its storage, for an assembler's next pass.
  void clear() {
    entries_.clear();
    is_ascending_ = true;
  }
  void reserve(std::size_t entries) { entries_.reserve(entries); }

  // Where a byte was written twice, the later statement has it. Null if none has.
  const Entry* entry_at(emu::Address address) const;
  std::optional<Origin> origin_of(emu::Address address) const;

  // In the order in which the bytes were made.
  std::span<const Entry> entries() const { return entries_; }

 private:
  std::vector<Entry> entries_;
  bool is_ascending_ = true;
};

}  // namespace byteyard
