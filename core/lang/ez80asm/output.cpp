#include "core/lang/ez80asm/output.h"

#include <fmt/format.h>

namespace byteyard::ez80asm {
namespace {

constexpr emu::Address program_memory = 0x40000;

}  // namespace

void Output::set_origin(std::int32_t address, Origin origin) {
  const Span span = origin.span;
  if (address < 0 || address >= address_space) {
    throw Failure("an address is 0 to $FFFFFF", span);
  }
  if (address_ == start_) {
    start_ = address;
  } else if (address < address_) {
    throw Failure(fmt::format("ORG cannot go back from ${:06X} to ${:06X}", address_, address),
                  span);
  } else if (address > address_) {
    // Unlike any other gap, this one is written even if no bytes follow.
    program_.output.resize(static_cast<std::size_t>(address - start_), fill);
    reserve(address - address_, origin);
  }
  address_ = address;
}

void Output::reserve(std::int64_t count, Origin origin) {
  const emu::Address address = load_address() + static_cast<emu::Address>(address_ - start_);
  advance(count, origin.span);
  if (count > 0) {
    gaps_.push_back({address, static_cast<std::uint32_t>(count), origin});
  }
}

void Output::advance(std::int64_t count, Span span) {
  if (count < 0) {
    throw Failure(fmt::format("cannot reserve {} bytes", count), span);
  }
  if (address_ + count > address_space) {
    throw Failure("this runs past $FFFFFF, the end of memory", span);
  }
  address_ += static_cast<std::int32_t>(count);
}

void Output::add(std::int64_t size, Origin origin, bool is_ready, Writer write, Content content) {
  const auto run_address = static_cast<std::uint32_t>(here());
  const auto offset = static_cast<std::size_t>(address_ - start_);
  advance(size, origin.span);
  if (size == 0) {
    return;
  }
  program_.output.resize(offset + static_cast<std::size_t>(size), fill);
  program_.source_map.add({static_cast<emu::Address>(load_address() + offset),
                           static_cast<std::uint32_t>(size), origin, run_address, content});
  Patch patch{offset, static_cast<std::size_t>(size), origin, std::move(write)};
  if (is_ready) {
    apply(patch);
  } else {
    patches_.push_back(std::move(patch));
  }
}

void Output::check_width(std::int32_t number, int size, Origin origin) {
  const std::int64_t range = std::int64_t{1} << (8 * size);
  if (number < -range / 2 || number >= range) {
    diagnostics_.warning(origin, fmt::format("{} does not fit in {} bits and is cut to {}", number,
                                             8 * size, number & (range - 1)));
  }
}

void Output::apply(const Patch& patch) {
  try {
    patch.write(std::span(program_.output).subspan(patch.offset, patch.size));
  } catch (const Failure& failure) {
    diagnostics_.error({failure.span, patch.origin.expansion}, failure.message);
    unfinished_.emplace(patch.origin.span.begin, patch.origin.expansion);
  }
}

// Their bytes are only filler, which an editor must not show.
void Output::forget_unfinished() {
  const SourceMap whole = std::exchange(program_.source_map, {});
  for (const SourceMap::Entry& entry : whole.entries()) {
    if (!unfinished_.contains({entry.origin.span.begin, entry.origin.expansion})) {
      program_.source_map.add(entry);
    }
  }
}

// A program for Z80 mode is assembled from 0, but an Agon loads it where it loads any other.
emu::Address Output::load_address() const {
  return std::max(static_cast<emu::Address>(start_), program_memory);
}

Program Output::finish() {
  for (const Patch& patch : patches_) {
    apply(patch);
  }
  if (!unfinished_.empty()) {
    forget_unfinished();
  }
  for (const SourceMap::Entry& gap : gaps_) {
    if (gap.address - load_address() < program_.output.size()) {
      program_.source_map.add_gap(gap);
    }
  }
  program_.image = {.segments = {{load_address(), program_.output}}, .entry = load_address()};
  return std::move(program_);
}

}  // namespace byteyard::ez80asm
