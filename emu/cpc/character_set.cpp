#include "emu/cpc/character_set.h"

#include <string_view>

#include "emu/cpc/symbol_sheets.h"

namespace byteyard::emu::cpc {
namespace {

constexpr int checker_code = 127;
constexpr int first_block = 128;
constexpr int first_line_piece = 144;
constexpr int first_symbol = 160;

constexpr std::u32string_view control_symbols = U"□⎾⏊⏌↯⊠✓⍾←→↓↑↡↵⊗⊙⊟◷◶◵◴⍻⎍⊣⧖⍿␦⊖◰◱◲◳";
constexpr std::u32string_view upper_symbols =
    U"\u00A0▘▝▀▖▌▞▛▗▚▐▜▄▙▟█"
    U"·╵╶└╷│┌├╴┘─┴┐┤┬┼"
    U"ˆ´¨£©¶§‘¼½¾±÷¬¿¡"
    U"αβγδεθλμπσφψχωΣΩ"
    U"◜◝◞◟∧⟩∨⟨⫽⑊◇╳╱╲▩▒"
    U"▔▕▁▏◤◥◢◣⠛⢸⣤⡇◸◹◿◺"
    U"☺☹♣♦♥♠○●◻■♂♀♩♪☼🚀"
    U"⬆⬇⬅➡▲▼▶◀🧍🕺🚶🏃💣☁↕↔";
static_assert(control_symbols.size() == 32 && upper_symbols.size() == 128);

// Bits 0 to 3 are the top left, top right, bottom left and bottom right quarters.
Glyph block(int quarters) {
  Glyph rows{};
  for (int row = 0; row < 8; ++row) {
    const int half = row < 4 ? quarters : quarters >> 2;
    rows[row] = ((half & 1) != 0 ? 0xF0 : 0) | ((half & 2) != 0 ? 0x0F : 0);
  }
  return rows;
}

// Bits 0 to 3 are arms from the centre: up, right, down and left.
Glyph line_piece(int arms) {
  constexpr Byte centre = 0x18;
  const Byte above = (arms & 1) != 0 ? centre : 0;
  const Byte below = (arms & 4) != 0 ? centre : 0;
  const Byte across = centre | ((arms & 2) != 0 ? 0x07 : 0) | ((arms & 8) != 0 ? 0xE0 : 0);
  return {above, above, above, across, across, below, below, below};
}

std::string to_utf8(char32_t symbol) {
  constexpr Byte lead_marks[] = {0x00, 0xC0, 0xE0, 0xF0};
  const int trailing = symbol < 0x80 ? 0 : symbol < 0x800 ? 1 : symbol < 0x10000 ? 2 : 3;
  std::string text(1, static_cast<char>(lead_marks[trailing] | symbol >> 6 * trailing));
  for (int index = trailing - 1; index >= 0; --index) {
    text += static_cast<char>(0x80 | (symbol >> 6 * index & 0x3F));
  }
  return text;
}

}  // namespace

Glyph character_glyph(Byte code) {
  if (code < control_glyphs.size()) {
    return control_glyphs[code];
  }
  if (code < checker_code) {
    return glyph(code);
  }
  if (code == checker_code) {
    return {0x88, 0x22, 0x88, 0x22, 0x88, 0x22, 0x88, 0x22};
  }
  if (code < first_line_piece) {
    return block(code - first_block);
  }
  if (code < first_symbol) {
    return line_piece(code - first_line_piece);
  }
  return symbol_glyphs[code - first_symbol];
}

std::string character_text(Byte code) {
  if (code < control_symbols.size()) {
    return to_utf8(control_symbols[code]);
  }
  if (code >= first_block) {
    return to_utf8(upper_symbols[code - first_block]);
  }
  return to_utf8(code == checker_code ? U'░' : code);
}

std::optional<Byte> code_of_symbol(char32_t symbol) {
  const auto index = upper_symbols.find(symbol);
  if (index == std::u32string_view::npos) {
    return std::nullopt;
  }
  return first_block + index;
}

}  // namespace byteyard::emu::cpc
