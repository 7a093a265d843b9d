#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "core/lang/basm/assembler/reporter.h"
#include "core/program/program.h"

namespace byteyard::basm {

// Which memory the Z80's addresses lead to.
struct Paging {
  // Pages of 64K below this are the CPC's RAM. The others are in no machine: scratch space, or the
  // banks of a cartridge.
  static constexpr int first_loose_page = 16;

  int page = 0;
  int layout = 0;  // On page 0: the Gate Array's RAM layout, 0 to 7.

  emu::Address locate(std::int32_t address) const;
};

// Where the next byte goes.
struct Cursor {
  Paging paging;
  std::int32_t output = 0;
  std::int32_t displacement = 0;  // From there to where the code will run.
  std::int32_t section_start = 0;

  std::int32_t code() const { return output + displacement; }
};

// Inclusive, as sources write them.
struct AddressRange {
  std::int32_t first = 0;
  std::int32_t last = 0xFFFF;
};

// The CPC's memory as the source fills it.
class Memory {
 public:
  static constexpr std::int32_t size = 0x10000;

  Memory(Reporter& reporter, Budget& budget) : reporter_(reporter), budget_(budget) {}

  void begin_pass();
  // Whether each byte that was read above the statement that writes it had its final value.
  bool is_settled() const;

  Cursor cursor;
  void set_origin(std::int32_t code, std::int32_t output);
  // Whether an ORG or a byte has yet said where the program is.
  bool is_placed() const { return is_placed_; }
  // Goes on from where that page was left.
  void turn_to(int page);

  // What may be written: by output address, and on the current page by code address.
  AddressRange section_bounds;
  std::int32_t limit = size - 1;
  void protect(AddressRange range) { page(cursor.paging.page).protected_ranges.push_back(range); }

  void write(std::span<const std::uint8_t> bytes, Span statement, Content content);
  // Nothing if a later statement of the first pass may yet write it.
  std::optional<std::uint8_t> read(std::uint16_t address);
  Bytes bytes_at(Paging paging, AddressRange range);

  // From the lowest ORG to the highest byte of a page. Empty if `last` is below `first`.
  AddressRange extent(int number);
  // The page of the last byte written, or of the cursor if there is none.
  int active_page() const { return active_page_.value_or(cursor.paging.page); }
  const SourceMap& source_map() const { return source_map_; }
  // Gives the output, the image and the source map. The entry is the first byte written.
  Program to_program();

 private:
  struct Page {
    Bytes bytes = Bytes(size);
    Bytes is_written = Bytes(size);
    AddressRange extent{size, -1};
    std::int32_t left_at = 0;
    std::vector<AddressRange> protected_ranges;
  };
  using Pages = std::map<int, Page>;

  // Nearly always the one that was asked for last.
  Page& page(int number) {
    return latest_ != nullptr && latest_->first == number ? latest_->second : find_page(number);
  }
  Page& find_page(int number);
  static std::uint8_t byte_in(const Pages& pages, emu::Address address);
  void check_bounds(std::int32_t count, Span statement);
  void store(emu::Address address, std::span<const std::uint8_t> bytes, Span statement,
             Content content);

  Reporter& reporter_;
  Budget& budget_;
  Pages pages_;
  Pages::value_type* latest_ = nullptr;
  Pages last_pass_pages_;
  int pass_ = 0;
  std::vector<emu::Address> early_reads_;
  SourceMap source_map_;
  std::optional<int> active_page_;
  bool is_placed_ = false;
  bool has_overrun_ = false;
};

}  // namespace byteyard::basm
