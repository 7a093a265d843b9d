#include "emu/cpc/memory.h"

#include <cstddef>

namespace byteyard::emu::cpc {
namespace {

// The banks at #0000, #4000, #8000 and #C000.
constexpr Byte layouts[8][4] = {{0, 1, 2, 3}, {0, 1, 2, 7}, {4, 5, 6, 7}, {0, 3, 2, 7},
                                {0, 4, 2, 3}, {0, 5, 2, 3}, {0, 6, 2, 3}, {0, 7, 2, 3}};

}  // namespace

void Memory::select_layout(int layout) {
  layout_ = layout & 7;
  remap();
}

void Memory::show_roms(bool lower, bool upper) {
  shows_lower_rom_ = lower;
  shows_upper_rom_ = upper;
  remap();
}

void Memory::remap() {
  for (std::size_t quarter = 0; quarter < ram_bases_.size(); ++quarter) {
    ram_bases_[quarter] = layouts[layout_][quarter] * bank_size;
  }
  read_bases_ = ram_bases_;
  if (shows_lower_rom_) {
    read_bases_.front() = lower_rom_base;
  }
  if (shows_upper_rom_) {
    read_bases_.back() = upper_rom_base;
  }
}

}  // namespace byteyard::emu::cpc
