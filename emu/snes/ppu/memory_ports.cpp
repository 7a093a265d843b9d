// The CPU's ways into VRAM, OAM and CGRAM.

#include "emu/snes/ppu/ppu.h"

namespace byteyard::emu::snes {

// Remapping rotates the low 8, 9 or 10 bits left by three, so that a bitmap's rows land in tiles.
unsigned Ppu::vram_address() const {
  const unsigned address = vram_.address & VideoMemory::vram_mask;
  if (vram_.remapping == 0) {
    return address;
  }
  const int width = 7 + vram_.remapping;
  return address >> width << width | bits(address, 0, width - 3) << 3 | bits(address, width - 3, 3);
}

void Ppu::prefetch_vram(const Beam& beam) {
  vram_.prefetch = is_vram_busy(beam) ? 0 : memory_.vram[vram_address()];
}

Byte Ppu::read_vram(bool high, const Beam& beam) {
  const Byte value = high ? vram_.prefetch >> 8 : vram_.prefetch;
  if (high == vram_.steps_after_high) {
    prefetch_vram(beam);
    vram_.address += vram_.step;
  }
  return value;
}

void Ppu::write_vram(bool high, Byte value, const Beam& beam) {
  if (!is_vram_busy(beam)) {
    Word& word = memory_.vram[vram_address()];
    word = high ? join(value, word) : join(word >> 8, value);
  }
  if (high == vram_.steps_after_high) {
    vram_.address += vram_.step;
  }
}

void Ppu::set_oam_address(unsigned address) {
  oam_address_ = bits(address, 0, 10);
  settings_.sprites.first = oam_rotation_ ? bits(address, 2, 7) : 0;
}

Byte& Ppu::oam_byte() {
  constexpr unsigned high_table = VideoMemory::oam_high_table;
  return memory_.oam[oam_address_ < high_table ? oam_address_ : high_table + oam_address_ % 32];
}

Byte Ppu::read_oam() {
  const Byte value = oam_byte();
  set_oam_address(oam_address_ + 1);
  return value;
}

// The low table takes whole words only.
void Ppu::write_oam(Byte value) {
  const bool is_odd = bit(oam_address_, 0);
  if (!is_odd) {
    oam_latch_ = value;
  }
  if (oam_address_ >= VideoMemory::oam_high_table) {
    oam_byte() = value;
  } else if (is_odd) {
    memory_.oam[oam_address_ - 1] = oam_latch_;
    oam_byte() = value;
  }
  set_oam_address(oam_address_ + 1);
}

Byte Ppu::read_cgram() {
  const Colour colour = memory_.cgram[bits(cgram_address_, 1, 8)];
  return bit(cgram_address_++, 0) ? (ppu2_bus_ & 0x80) | colour >> 8 : colour;
}

void Ppu::write_cgram(Byte value) {
  if (bit(cgram_address_, 0)) {
    memory_.cgram[bits(cgram_address_, 1, 8)] = join(value & 0x7F, cgram_latch_);
  } else {
    cgram_latch_ = value;
  }
  ++cgram_address_;
}

}  // namespace byteyard::emu::snes
