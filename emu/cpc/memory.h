#pragma once

#include <array>
#include <span>

#include "emu/cpc/types.h"
#include "emu/image.h"
#include "emu/use_marks.h"

namespace byteyard::emu::cpc {

// Eight banks of RAM and two ROMs, and which of them the Z80 sees.
// Not modelled: more than one upper ROM, and RAM beyond 128K.
class Memory {
 public:
  static constexpr Address bank_size = 0x4000;
  static constexpr Address ram_size = 8 * bank_size;

  Memory() { remap(); }

  void select_layout(int layout);
  void show_roms(bool lower, bool upper);
  int layout() const { return layout_; }

  // Where the Z80 reads. The ROMs lie past the end of RAM.
  Address locate(Word address) const {
    return read_bases_[address / bank_size] + address % bank_size;
  }
  // Where it writes, which is always RAM.
  Address locate_ram(Word address) const {
    return ram_bases_[address / bank_size] + address % bank_size;
  }

  Byte read(Word address) const { return load(locate(address)); }
  void store(Address place, Byte value) {
    uses.mark(place);
    bytes_[place] = value;
  }
  // For a debugger, whose look is no use.
  Byte look(Word address) const { return bytes_[locate(address)]; }

  // RAM as the firmware sees it, under any ROM.
  Byte peek(Word address) const { return load(locate_ram(address)); }
  void poke(Word address, Byte value) { store(locate_ram(address), value); }
  Word peek_word(Word address) const { return join(peek(address + 1), peek(address)); }
  void poke_word(Word address, Word value) {
    poke(address, low(value));
    poke(address + 1, high(value));
  }

  std::span<Byte> ram() { return std::span(bytes_).first(ram_size); }
  std::span<const Byte> ram() const { return std::span(bytes_).first(ram_size); }
  std::span<Byte> lower_rom() { return std::span(bytes_).subspan(lower_rom_base, bank_size); }
  std::span<Byte> upper_rom() { return std::span(bytes_).subspan(upper_rom_base, bank_size); }

  // Whoever works on `ram()` marks what they use of it.
  UseMarks uses{ram_size + 2 * bank_size};

 private:
  static constexpr Address lower_rom_base = ram_size;
  static constexpr Address upper_rom_base = ram_size + bank_size;

  void remap();
  Byte load(Address place) const {
    uses.mark(place);
    return bytes_[place];
  }

  // Offsets rather than pointers, so that a copy is a snapshot.
  std::array<Address, 4> read_bases_{};
  std::array<Address, 4> ram_bases_{};
  int layout_ = 0;
  bool shows_lower_rom_ = false;
  bool shows_upper_rom_ = false;
  std::array<Byte, ram_size + 2 * bank_size> bytes_{};
};

}  // namespace byteyard::emu::cpc
