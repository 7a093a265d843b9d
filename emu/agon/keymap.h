#pragma once

#include <optional>
#include <string_view>

#include "emu/agon/types.h"

namespace byteyard::emu::agon {

// The VDP's numbers for keys, as far as MOS itself needs them.
namespace virtual_key {
inline constexpr Byte delete_forwards = 130;
inline constexpr Byte home = 133;
inline constexpr Byte end = 135;
inline constexpr Byte up = 150;
inline constexpr Byte down = 152;
inline constexpr Byte left = 154;
inline constexpr Byte right = 156;
}  // namespace virtual_key

namespace modifier {
inline constexpr Byte control = 0x01;
inline constexpr Byte shift = 0x02;
inline constexpr Byte left_alt = 0x04;
inline constexpr Byte right_alt = 0x08;
inline constexpr Byte gui = 0x80;
}  // namespace modifier

struct Key {
  static constexpr Byte unmapped = 0xFF;

  Byte ascii = 0;
  Byte virtual_key = 0;
  Byte map_bit = unmapped;  // Its bit in MOS's map: the BBC Micro's negative INKEY number, less 1.
  Byte modifier = 0;        // What it is, if it is a modifier.
};

// From the W3C name of a physical key, and what it types on the user's layout.
std::optional<Key> find_key(std::string_view name, char32_t character);
// The key that types this on a US keyboard.
std::optional<Key> find_key(char32_t character);

}  // namespace byteyard::emu::agon
