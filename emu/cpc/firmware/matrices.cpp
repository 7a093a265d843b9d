#include "emu/cpc/firmware/matrices.h"

#include "emu/cpc/character_set.h"

namespace byteyard::emu::cpc::firmware {

void Matrices::set_table(Memory& memory, std::optional<Table> table) {
  Matrices next;
  next.table_ = table;
  for (int code = 0; code < 256; ++code) {
    next.set(memory, code, get(memory, code));
  }
  *this = next;
}

Word Matrices::address_of(Byte code) const {
  return is_in_ram(code) ? table_->address + (code - table_->first_code) * sizeof(Glyph)
                         : rom_address + code * sizeof(Glyph);
}

Glyph Matrices::get(const Memory& memory, Byte code) const {
  return is_in_ram(code) ? read_glyph(memory, address_of(code)) : character_glyph(code);
}

bool Matrices::set(Memory& memory, Byte code, const Glyph& glyph) const {
  if (is_in_ram(code)) {
    write_glyph(memory, address_of(code), glyph);
  }
  return is_in_ram(code);
}

Glyph read_glyph(const Memory& memory, Word address) {
  Glyph glyph{};
  for (Byte& row : glyph) {
    row = memory.peek(address++);
  }
  return glyph;
}

void write_glyph(Memory& memory, Word address, const Glyph& glyph) {
  for (const Byte row : glyph) {
    memory.poke(address++, row);
  }
}

}  // namespace byteyard::emu::cpc::firmware
