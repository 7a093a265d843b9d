#pragma once

#include <optional>
#include <string_view>

#include "emu/cpc/types.h"

// From the host's keys and characters to the CPC's. A key's number is its place in the matrix:
// eight times its line, plus its bit.
namespace byteyard::emu::cpc {

inline constexpr int key_count = 80;
inline constexpr int shift_key = 21;
inline constexpr int control_key = 23;

struct Chord {
  Byte key = 0;
  bool shift = false;
  bool control = false;
};

// The CPC key that a host key presses, given what it types on the user's layout.
std::optional<int> key_for(std::string_view host_key, char32_t character);

// The code that the firmware gives for a character. One that the CPC lacks becomes '?'.
Byte code_for(char32_t character);

// The code for a key press, which may have typed no character on the host.
std::optional<Byte> code_for(std::optional<int> key, char32_t character, bool shift, bool control);

// The keys that type a code on a CPC.
std::optional<Chord> chord_for(Byte code);

}  // namespace byteyard::emu::cpc
