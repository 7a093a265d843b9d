#pragma once

#include "emu/agon/types.h"

// Where MOS keeps what programs may read. It is the very top of RAM, so that one comparison tells
// the board that a read is of plain memory.
namespace byteyard::emu::agon::sysvar {

inline constexpr Long base = 0x0BFF80;

inline constexpr Long time = base + 0x00;
inline constexpr Long reply_flags = base + 0x04;
inline constexpr Long key_ascii = base + 0x05;
inline constexpr Long key_modifiers = base + 0x06;
inline constexpr Long cursor = base + 0x07;
inline constexpr Long character = base + 0x09;
inline constexpr Long pixel = base + 0x0A;
inline constexpr Long audio = base + 0x0D;
inline constexpr Long screen = base + 0x0F;
inline constexpr Long pixel_index = base + 0x16;
inline constexpr Long virtual_key = base + 0x17;
inline constexpr Long key_count = base + 0x19;
inline constexpr Long clock = base + 0x1A;
inline constexpr Long key_repeat = base + 0x22;
inline constexpr Long screen_mode = base + 0x27;

inline constexpr Long key_packet = base + 0x60;
inline constexpr Long key_map = base + 0x70;

constexpr bool tells_of_keys(Long address) {
  return address == key_ascii || address == key_modifiers || address >= key_map ||
         (address >= virtual_key && address <= key_count);
}

}  // namespace byteyard::emu::agon::sysvar
