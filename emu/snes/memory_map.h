#pragma once

#include <array>
#include <cstddef>
#include <optional>

#include "emu/snes/cartridge.h"
#include "emu/snes/types.h"
#include "emu/use_marks.h"

namespace byteyard::emu::snes {

using WorkRam = std::array<Byte, 0x20000>;

inline constexpr Long work_ram_address = 0x7E0000;

// The master clocks of a CPU cycle.
inline constexpr int fast_cycle = 6;
inline constexpr int slow_cycle = 8;
inline constexpr int serial_cycle = 12;

// Banks $00-$3F and $80-$BF have the registers, and the first 8K of work RAM.
constexpr bool is_system_bank(Long address) {
  return !bit(address, 22);
}

constexpr std::optional<std::size_t> work_ram_offset(Long address) {
  if (address >> 17 == work_ram_address >> 17) {
    return address - work_ram_address;
  }
  const Word offset = address;
  return is_system_bank(address) && offset < 0x2000 ? std::optional<std::size_t>(offset)
                                                    : std::nullopt;
}

constexpr int access_clocks(Long address, bool fast_rom) {
  const Word offset = address;
  if (!is_system_bank(address) || offset >= 0x8000) {
    return fast_rom && bit(address, 23) ? fast_cycle : slow_cycle;
  }
  if (offset < 0x2000 || offset >= 0x6000) {
    return slow_cycle;
  }
  return offset >= 0x4000 && offset < 0x4200 ? serial_cycle : fast_cycle;
}

// The short cut to plain memory. An access whose pointer is null goes the long way, which is right
// for any address: clearing a pointer is all that it takes to see a page's accesses.
struct Page {
  static constexpr Long size = 0x2000;

  const Byte* code = nullptr;
  const Byte* readable = nullptr;
  Byte* writable = nullptr;
  UseMarks::Mark* marks = nullptr;
  std::array<Byte, 2> clocks{};  // Without and with FastROM.

  Byte take(const Byte* bytes, Long address) const {
    marks[address % size] = UseMarks::Mark::used;
    return bytes[address % size];
  }
};

using PageTable = std::array<Page, 0x1000000 / Page::size>;

// `uses` has a mark for each byte of ROM, and then a page of them for all else.
void map_pages(PageTable& pages, const Cartridge& cartridge, WorkRam& work_ram,
               const UseMarks& uses);

}  // namespace byteyard::emu::snes
