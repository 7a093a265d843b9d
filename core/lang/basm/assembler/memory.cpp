#include "core/lang/basm/assembler/memory.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace byteyard::basm {
namespace {

constexpr std::int32_t bank_size = 0x4000;

// The banks that each RAM layout shows, from address 0 up.
constexpr std::array<std::array<emu::Address, 4>, 8> layouts = {{{0, 1, 2, 3},
                                                                 {0, 1, 2, 7},
                                                                 {4, 5, 6, 7},
                                                                 {0, 3, 2, 7},
                                                                 {0, 4, 2, 3},
                                                                 {0, 5, 2, 3},
                                                                 {0, 6, 2, 3},
                                                                 {0, 7, 2, 3}}};

int page_of(emu::Address address) {
  return static_cast<int>(address / Memory::size);
}
std::int32_t offset_of(emu::Address address) {
  return static_cast<std::int32_t>(address % Memory::size);
}

}  // namespace

emu::Address Paging::locate(std::int32_t address) const {
  return page * Memory::size + layouts[layout][address / bank_size % 4] * bank_size +
         address % bank_size;
}

void Memory::begin_pass() {
  ++pass_;
  last_pass_pages_ = std::exchange(pages_, {});
  latest_ = nullptr;
  early_reads_.clear();
  source_map_.clear();
  cursor = {};
  section_bounds = {};
  limit = size - 1;
  active_page_.reset();
  is_placed_ = false;
  has_overrun_ = false;
}

bool Memory::is_settled() const {
  return std::all_of(early_reads_.begin(), early_reads_.end(), [&](emu::Address address) {
    return pass_ > 1 && byte_in(last_pass_pages_, address) == byte_in(pages_, address);
  });
}

void Memory::set_origin(std::int32_t code, std::int32_t output) {
  cursor = {cursor.paging, output, code - output, code};
  is_placed_ = true;
  has_overrun_ = false;
  const emu::Address address = cursor.paging.locate(output);
  AddressRange& extent = page(page_of(address)).extent;
  extent.first = std::min(extent.first, offset_of(address));
}

void Memory::turn_to(int page_number) {
  page(cursor.paging.page).left_at = cursor.output;
  const std::int32_t address = page(page_number).left_at;
  cursor = {{page_number}, address, 0, address};
  active_page_.reset();
}

void Memory::write(std::span<const std::uint8_t> bytes, Span statement, Content content) {
  budget_.spend(1 + bytes.size() / Budget::bytes_per_step);
  if (bytes.empty()) {
    return;
  }
  check_bounds(static_cast<std::int32_t>(std::min<std::size_t>(bytes.size(), size + 1)), statement);
  is_placed_ = true;
  // A bank at a time, since the next one may lie anywhere.
  while (!bytes.empty() && cursor.output < size) {
    const auto part =
        bytes.first(std::min<std::size_t>(bytes.size(), bank_size - cursor.output % bank_size));
    store(cursor.paging.locate(cursor.output), part, statement, content);
    cursor.output += static_cast<std::int32_t>(part.size());
    bytes = bytes.subspan(part.size());
  }
}

void Memory::check_bounds(std::int32_t count, Span statement) {
  // Once is enough: the statements that follow would all say the same.
  const auto refuse = [&](const std::string& message) {
    if (!std::exchange(has_overrun_, true)) {
      reporter_.error(statement, message);
    }
  };
  const std::int32_t last = cursor.output + count - 1;
  if (last >= size) {
    refuse("this runs past #FFFF, the end of memory");
  } else if (last > limit) {
    refuse(fmt::format("this runs to #{:04X}, past the LIMIT of #{:04X}", last, limit));
  } else if (cursor.output < section_bounds.first || last > section_bounds.last) {
    refuse(fmt::format("this lies outside its section, #{:04X} to #{:04X}", section_bounds.first,
                       section_bounds.last));
  }
  for (const AddressRange range : page(cursor.paging.page).protected_ranges) {
    budget_.spend(1);
    if (cursor.code() <= range.last && cursor.code() + count > range.first) {
      refuse(fmt::format("#{:04X} to #{:04X} is protected", range.first, range.last));
    }
  }
}

void Memory::store(emu::Address address, std::span<const std::uint8_t> bytes, Span statement,
                   Content content) {
  Page& target = page(page_of(address));
  const std::int32_t offset = offset_of(address);
  const auto count = static_cast<std::int32_t>(bytes.size());
  const auto written = target.is_written.begin() + offset;
  const bool is_among_others = offset <= target.extent.last;
  if (const auto clash = is_among_others ? std::find(written, written + count, 1) : written + count;
      clash != written + count) {
    budget_.spend(steps_per_node);
    reporter_.warning(statement, fmt::format("this overwrites what is already at #{:04X}",
                                             cursor.output + (clash - written)));
  }
  std::fill_n(written, count, 1);
  std::copy(bytes.begin(), bytes.end(), target.bytes.begin() + offset);
  target.extent = {std::min(target.extent.first, offset),
                   std::max(target.extent.last, offset + count - 1)};
  active_page_ = page_of(address);
  source_map_.add({address, static_cast<std::uint32_t>(count), reporter_.origin(statement),
                   static_cast<std::uint32_t>(cursor.code()), content});
}

std::optional<std::uint8_t> Memory::read(std::uint16_t address) {
  const emu::Address place = cursor.paging.locate(address);
  if (page(page_of(place)).is_written[offset_of(place)] != 0) {
    return byte_in(pages_, place);
  }
  early_reads_.push_back(place);
  return pass_ > 1 ? std::optional(byte_in(last_pass_pages_, place)) : std::nullopt;
}

Bytes Memory::bytes_at(Paging paging, AddressRange range) {
  Bytes bytes;
  for (std::int32_t address = range.first; address <= range.last;) {
    const std::int32_t count = std::min(range.last + 1 - address, bank_size - address % bank_size);
    const emu::Address place = paging.locate(address);
    bytes.resize(bytes.size() + count);
    if (const auto found = pages_.find(page_of(place)); found != pages_.end()) {
      std::copy_n(found->second.bytes.begin() + offset_of(place), count, bytes.end() - count);
    }
    address += count;
  }
  return bytes;
}

AddressRange Memory::extent(int number) {
  return page(number).extent;
}

Program Memory::to_program() {
  Program program;
  program.output = bytes_at({active_page()}, extent(active_page()));
  for (const auto& [number, contents] : pages_) {
    // The gaps are left out, so that loading a program spares the firmware between its parts.
    const Bytes& written = contents.is_written;
    auto begin = number < Paging::first_loose_page ? written.begin() : written.end();
    while ((begin = std::find(begin, written.end(), 1)) != written.end()) {
      const auto end = std::find(begin, written.end(), 0);
      const auto offset = static_cast<emu::Address>(begin - written.begin());
      const auto first = contents.bytes.begin() + offset;
      program.image.segments.push_back({number * size + offset, {first, first + (end - begin)}});
      begin = end;
    }
  }
  const auto entries = source_map_.entries();
  const auto first_in_main_ram =
      std::find_if(entries.begin(), entries.end(),
                   [](const auto& entry) { return page_of(entry.address) == 0; });
  program.image.entry = first_in_main_ram != entries.end() ? first_in_main_ram->address : 0;
  program.source_map = std::move(source_map_);
  return program;
}

Memory::Page& Memory::find_page(int number) {
  const auto [place, is_new] = pages_.try_emplace(number);
  budget_.spend(is_new ? size / 2 : 0);
  latest_ = &*place;
  return place->second;
}

std::uint8_t Memory::byte_in(const Pages& pages, emu::Address address) {
  const auto found = pages.find(page_of(address));
  return found == pages.end() ? 0 : found->second.bytes[offset_of(address)];
}

}  // namespace byteyard::basm
