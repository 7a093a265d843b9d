#pragma once

#include <string>
#include <string_view>

#include "emu/agon/board.h"
#include "emu/agon/mos/status.h"

// How MOS calls take and give their values.
namespace byteyard::emu::agon {

// A program in Z80 mode passes 16 bits, and MB goes on top.
inline Long pointer(const Board& board, Long value) {
  return board.cpu.mbase == 0 ? value : board.cpu.mbase | (value & ez80::word_mask);
}

inline Long count(const Board& board, Long value) {
  return board.cpu.mbase == 0 ? value : value & ez80::word_mask;
}

// BBC BASIC ends names with a carriage return, so any control character does.
inline std::string text_at(const Board& board, Long value) {
  constexpr std::size_t longest = 1024;
  std::string text;
  for (Long address = pointer(board, value); board.peek(address) >= ' ' && text.size() < longest;
       ++address) {
    text += static_cast<char>(board.peek(address));
  }
  return text;
}

inline ByteSpan bytes_of(std::string_view text) {
  return {reinterpret_cast<const Byte*>(text.data()), text.size()};
}

// As much as fits in `size` bytes with a zero after it.
inline void put_text(Board& board, Long address, std::string_view text, std::size_t size) {
  if (size != 0) {
    text = text.substr(0, size - 1);
    board.poke(address, bytes_of(text));
    board.poke_number(address + text.size(), 0, 1);
  }
}

inline void set_carry(Board& board, bool carry) {
  board.cpu.f = (board.cpu.f & ~z80::flag::carry) | (carry ? z80::flag::carry : 0);
}

inline void set_status(Board& board, Status status) {
  board.cpu.a = static_cast<Byte>(status);
}

}  // namespace byteyard::emu::agon
