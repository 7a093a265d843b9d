#include "emu/agon/characters.h"

#include <fmt/core.h>

#include <bit>

namespace byteyard::emu::agon {
namespace {

// Where Windows-1252 differs from Latin-1.
constexpr Byte first_special = 0x80;
constexpr std::u32string_view specials =
    U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";

bool is_special(char32_t code) {
  return code >= first_special && code < first_special + specials.size();
}

char lower(char letter) {
  return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}

}  // namespace

void append_utf8(std::string& text, Byte code) {
  const char32_t character = is_special(code) ? specials[code - first_special] : code;
  if (character < 0x80) {
    text += static_cast<char>(character);
    return;
  }
  if (character < 0x800) {
    text += static_cast<char>(0xC0 | character >> 6);
  } else {
    text += static_cast<char>(0xE0 | character >> 12);
    text += static_cast<char>(0x80 | (character >> 6 & 0x3F));
  }
  text += static_cast<char>(0x80 | (character & 0x3F));
}

std::optional<Byte> code_of(char32_t character) {
  if (character <= 0xFF) {
    return low(character);
  }
  const std::size_t index = specials.find(character);
  if (index == std::u32string_view::npos) {
    return std::nullopt;
  }
  return low(first_special + index);
}

std::string to_utf8(std::string_view text) {
  std::string result;
  for (const char code : text) {
    append_utf8(result, static_cast<Byte>(code));
  }
  return result;
}

std::string from_utf8(std::string_view text) {
  std::string result;
  for (std::size_t next = 0; next < text.size();) {
    const auto lead = static_cast<Byte>(text[next++]);
    const int length = std::countl_one(lead);
    char32_t character = lead & 0x7F >> length;
    for (int taken = 1; taken < length && next < text.size(); ++taken) {
      character = character << 6 | (text[next++] & 0x3F);
    }
    result += static_cast<char>(code_of(character).value_or('?'));
  }
  return result;
}

std::string lower_case(std::string text) {
  for (char& letter : text) {
    letter = lower(letter);
  }
  return text;
}

bool matches_pattern(std::string_view pattern, std::string_view name) {
  std::size_t next = 0;
  std::optional<std::size_t> after_star;
  std::size_t star_end = 0;
  for (std::size_t place = 0; place < name.size();) {
    const bool has_next = next < pattern.size();
    if (has_next && pattern[next] == '*') {
      after_star = ++next;
      star_end = place;
    } else if (has_next && (pattern[next] == '?' || lower(pattern[next]) == lower(name[place]))) {
      ++next;
      ++place;
    } else if (after_star) {
      next = *after_star;
      place = ++star_end;
    } else {
      return false;
    }
  }
  return pattern.find_first_not_of('*', next) == std::string_view::npos;
}

std::string hex(unsigned value, int digits) {
  return fmt::format("${:0{}X}", value, digits);
}

}  // namespace byteyard::emu::agon
