#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace byteyard {

// A saved file as every language reads it: no byte-order mark, UTF-16 turned into UTF-8, '\n' at
// each line's end, no Ctrl-Z padding. Other bytes stay, so that string literals keep them.
std::string decode_text(std::span<const std::uint8_t> bytes);

struct Character {
  char32_t code = 0;
  std::size_t length = 1;  // In bytes. 1 with a code above 127 is a byte that is not UTF-8.
};

// The character that `text`, which is not empty, starts with. Bad UTF-8 is read as Latin-1.
Character first_character(std::string_view text);
std::size_t count_characters(std::string_view text);
void append_utf8(std::string& text, char32_t code);

// Valid UTF-8 with no control character but tab and newline: safe to show in any terminal.
std::string printable(std::string_view text);

// For a message about a character that does not belong. It names the ones that are easily pasted
// by mistake and hard to see.
std::string describe_character(char32_t code);
bool is_lookalike(char32_t code);
// Those of them that show as a blank, or not at all.
constexpr bool is_false_space(char32_t code) {
  return code == 0x00A0 || code == 0x202F || code == 0x200B || code == 0xFEFF;
}

// The same on every host, whatever its locale.
constexpr bool is_digit(char letter) {
  return letter >= '0' && letter <= '9';
}
constexpr char lower_case(char letter) {
  return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}
constexpr bool is_letter(char letter) {
  return lower_case(letter) >= 'a' && lower_case(letter) <= 'z';
}
std::string lower_case(std::string_view text);
std::string upper_case(std::string_view text);
// For comparing file names: as UTF-8, with accents composed, and the letters of ASCII and Latin-1
// in lower case.
std::string fold_case(std::string_view text);

}  // namespace byteyard
