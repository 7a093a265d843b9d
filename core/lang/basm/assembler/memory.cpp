#include "core/lang/basm/assembler/memory.h"

#include <fmt/format.h>

#include <algorithm>

namespace byteyard::basm {

void Memory::begin_pass() {
  last_pass_bytes_ = std::exchange(bytes_, std::vector<std::uint8_t>(size));
  is_written_.assign(size, 0);
  early_reads_.clear();
  source_map_ = {};
  output_address_ = 0;
  displacement_ = 0;
  section_start_ = 0;
  lowest_ = size;
  end_ = 0;
  has_overflowed_ = false;
}

bool Memory::is_settled() const {
  return std::all_of(early_reads_.begin(), early_reads_.end(), [&](std::uint16_t address) {
    return !last_pass_bytes_.empty() && last_pass_bytes_[address] == bytes_[address];
  });
}

void Memory::set_origin(std::int32_t code, std::int32_t output) {
  output_address_ = output;
  displacement_ = code - output;
  section_start_ = code;
  lowest_ = std::min(lowest_, output);
}

void Memory::write(std::span<const std::uint8_t> bytes, Span statement) {
  budget_.spend(1 + bytes.size() / Budget::bytes_per_step);
  const std::int32_t begin = output_address_;
  const auto count = static_cast<std::int32_t>(std::min<std::size_t>(bytes.size(), size - begin));
  if (static_cast<std::size_t>(count) < bytes.size()) {
    // Once is enough: every statement after this one would say the same.
    if (!std::exchange(has_overflowed_, true)) {
      reporter_.error(statement, "this runs past #FFFF, the end of memory");
    }
  }
  if (count == 0) {
    return;
  }
  const auto written = is_written_.begin() + begin;
  if (const auto clash = std::find(written, written + count, 1); clash != written + count) {
    budget_.spend(Budget::steps_per_node);
    reporter_.warning(statement, fmt::format("this overwrites what is already at #{:04X}",
                                             clash - is_written_.begin()));
  }
  std::fill_n(written, count, 1);
  std::copy_n(bytes.begin(), count, bytes_.begin() + begin);
  source_map_.add(begin, count, reporter_.origin(statement));
  output_address_ += count;
  lowest_ = std::min(lowest_, begin);
  end_ = std::max(end_, output_address_);
}

std::optional<std::uint8_t> Memory::read(std::uint16_t address) {
  if (is_written_[address] != 0) {
    return bytes_[address];
  }
  early_reads_.push_back(address);
  return last_pass_bytes_.empty() ? std::nullopt : std::optional(last_pass_bytes_[address]);
}

Program Memory::to_program() {
  Program program;
  if (end_ > 0) {
    program.output.assign(bytes_.begin() + lowest_, bytes_.begin() + end_);
    program.image.entry = source_map_.entries().front().address;
  }
  // The gaps are left out, so that loading a program spares the firmware between its parts.
  auto begin = is_written_.begin();
  while ((begin = std::find(begin, is_written_.end(), 1)) != is_written_.end()) {
    const auto end = std::find(begin, is_written_.end(), 0);
    const auto address = static_cast<emu::Address>(begin - is_written_.begin());
    const auto first = bytes_.begin() + address;
    program.image.segments.push_back({address, {first, first + (end - begin)}});
    begin = end;
  }
  program.source_map = std::move(source_map_);
  return program;
}

}  // namespace byteyard::basm
