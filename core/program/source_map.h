#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/source/source_set.h"
#include "emu/image.h"

namespace byteyard {

enum class Content : std::uint8_t {
  data,
  code,
  long_code,  // In its processor's wider mode.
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
    std::uint8_t processor = 0;  // Whose code it is, as `number_of` gives it. 0 is the main one.
  };

  void add(const Entry& entry);
  // For space that a statement only reserves. `origin_of` knows it, for a run that strays there.
  void add_gap(const Entry& gap) { gaps_.push_back(gap); }
  // Keeps its storage, for an assembler's next pass.
  void clear() {
    entries_.clear();
    gaps_.clear();
    processors_.clear();
    is_ascending_ = true;
  }
  void reserve(std::size_t entries) { entries_.reserve(entries); }

  // For a language that has code for several processors. `id` need not be one of the machine's.
  std::uint8_t number_of(std::string_view id);
  // Empty for the machine's main processor, if the language has not named it.
  std::string_view processor_of(const Entry& entry) const;

  // Where a byte was written twice, the later statement has it. Null if none has.
  const Entry* entry_at(emu::Address address) const;
  std::optional<Origin> origin_of(emu::Address address) const;

  // In the order in which the bytes were made.
  std::span<const Entry> entries() const { return entries_; }
  // In the order of their addresses, as they must be added.
  std::span<const Entry> gaps() const { return gaps_; }

 private:
  std::vector<Entry> entries_;
  std::vector<Entry> gaps_;
  std::vector<std::string> processors_;
  bool is_ascending_ = true;
};

}  // namespace byteyard
