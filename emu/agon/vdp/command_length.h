#pragma once

#include "emu/agon/types.h"

namespace byteyard::emu::agon {

// The length of the VDU command that `bytes` begins with, whether or not the VDP here obeys it.
// If that is more than there are, it is the least with which to ask again.
std::uint64_t command_length(ByteSpan bytes);

// Bits of the first argument of several buffered commands.
namespace buffered_option {
inline constexpr Byte operation = 0x0F;
inline constexpr Byte advanced_offsets = 0x10;
inline constexpr Byte operand_in_buffer = 0x20;
inline constexpr Byte many_targets = 0x40;    // Of "adjust".
inline constexpr Byte many_operands = 0x80;   // Of "adjust".
inline constexpr Byte tests_variable = 0x40;  // Of a condition.
inline constexpr Byte tests_words = 0x80;     // Of a condition.
}  // namespace buffered_option

}  // namespace byteyard::emu::agon
