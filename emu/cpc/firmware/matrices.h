#pragma once

#include <optional>

#include "emu/cpc/memory.h"
#include "emu/font/font.h"

namespace byteyard::emu::cpc::firmware {

// Where each character's eight bytes are: in the lower ROM or, from some code up, in a RAM table.
class Matrices {
 public:
  static constexpr Word rom_address = 0x3800;

  struct Table {
    Byte first_code = 0;
    Word address = 0;
  };

  const std::optional<Table>& table() const { return table_; }
  // The new table starts with the shapes that its characters have now.
  void set_table(Memory& memory, std::optional<Table> table);

  bool is_in_ram(Byte code) const { return table_ && code >= table_->first_code; }
  Word address_of(Byte code) const;
  Glyph get(const Memory& memory, Byte code) const;
  // Fails for a character in ROM.
  bool set(Memory& memory, Byte code, const Glyph& glyph) const;

 private:
  std::optional<Table> table_;
};

Glyph read_glyph(const Memory& memory, Word address);
void write_glyph(Memory& memory, Word address, const Glyph& glyph);

}  // namespace byteyard::emu::cpc::firmware
