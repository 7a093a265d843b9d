#pragma once

#include <cstdint>

#include "emu/processor.h"

namespace byteyard::emu::z80 {

constexpr bool is_call(std::uint8_t opcode) {
  return opcode == 0xCD || (opcode & 0xC7) == 0xC4;
}

// Of the instruction that starts with these bytes. The eZ80's are the same.
constexpr Flow flow_of(std::uint8_t first, std::uint8_t second) {
  const bool is_restart = (first & 0xC7) == 0xC7;
  const bool is_return = first == 0xC9 || (first & 0xC7) == 0xC0;
  const bool ends_interrupt = first == 0xED && (second == 0x45 || second == 0x4D);
  if (is_call(first) || is_restart || is_return || ends_interrupt) {
    return Flow::call_or_return;
  }
  const bool is_indexed = first == 0xDD || first == 0xFD;
  return (is_indexed ? second : first) == 0xE9 ? Flow::computed_jump : Flow::other;
}

}  // namespace byteyard::emu::z80
