#pragma once

#include <optional>
#include <string>

#include "emu/cpc/types.h"
#include "emu/font/font.h"

// The CPC's 256 characters: their meanings are Amstrad's and their shapes are our own.
namespace byteyard::emu::cpc {

Glyph character_glyph(Byte code);

// The nearest Unicode character, as UTF-8. Codes below 32 give their symbols.
std::string character_text(Byte code);

// The code from 128 up that stands for a Unicode character.
std::optional<Byte> code_of_symbol(char32_t symbol);

}  // namespace byteyard::emu::cpc
