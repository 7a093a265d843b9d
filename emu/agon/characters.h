#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "emu/agon/types.h"

// The Agon's text is Windows-1252; the host's is UTF-8.
namespace byteyard::emu::agon {

void append_utf8(std::string& text, Byte code);
std::optional<Byte> code_of(char32_t character);
std::string to_utf8(std::string_view text);
std::string from_utf8(std::string_view text);  // What the Agon lacks becomes '?'.

std::string lower_case(std::string text);
// `*` stands for any run of characters and `?` for one. Letter case is ignored.
bool matches_pattern(std::string_view pattern, std::string_view name);

// With a leading `$`.
std::string hex(unsigned value, int digits);

}  // namespace byteyard::emu::agon
