#include "core/source/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>

#include "core/source/accents.h"

namespace byteyard {
namespace {

constexpr char32_t replacement_character = 0xFFFD;
constexpr char32_t last_character = 0x10FFFF;
constexpr char32_t first_high_surrogate = 0xD800;
constexpr char32_t first_low_surrogate = 0xDC00;
constexpr char control_z = 0x1A;

bool is_surrogate(char32_t code) {
  return code >= first_high_surrogate && code <= 0xDFFF;
}

std::string from_utf16(std::string_view bytes, std::endian order) {
  const auto unit_at = [&](std::size_t offset) -> char32_t {
    if (offset + 1 >= bytes.size()) {
      return replacement_character;
    }
    const auto first = static_cast<std::uint8_t>(bytes[offset]);
    const auto second = static_cast<std::uint8_t>(bytes[offset + 1]);
    return order == std::endian::big ? first << 8 | second : second << 8 | first;
  };
  std::string text;
  for (std::size_t offset = 0; offset < bytes.size(); offset += 2) {
    char32_t code = unit_at(offset);
    const char32_t next = unit_at(offset + 2);
    if (is_surrogate(code) && code < first_low_surrogate && is_surrogate(next) &&
        next >= first_low_surrogate) {
      code = 0x10000 + ((code - first_high_surrogate) << 10) + (next - first_low_surrogate);
      offset += 2;
    }
    append_utf8(text, is_surrogate(code) ? replacement_character : code);
  }
  return text;
}

std::string without_byte_order_mark(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE")) {
    return from_utf16(bytes.substr(2), std::endian::little);
  }
  if (bytes.starts_with("\xFE\xFF")) {
    return from_utf16(bytes.substr(2), std::endian::big);
  }
  return std::string(bytes.starts_with("\xEF\xBB\xBF") ? bytes.substr(3) : bytes);
}

void unify_line_ends(std::string& text) {
  std::size_t kept = std::min(text.find('\r'), text.size());
  for (std::size_t offset = kept; offset < text.size(); ++offset) {
    const char letter = text[offset];
    if (letter != '\r' || text[offset + 1] != '\n') {
      text[kept++] = letter == '\r' ? '\n' : letter;
    }
  }
  text.resize(kept);
}

// The codes below $A0 are those of Windows-1252.
std::string_view name_of_lookalike(char32_t code) {
  switch (code) {
    case 0x00A0:
    case 0x202F: return "no-break space; type a plain space";
    case 0x200B:
    case 0xFEFF: return "zero-width space; delete it";
    case 0x0091:
    case 0x0092:
    case 0x2018:
    case 0x2019: return "curly quote; type a straight '";
    case 0x0093:
    case 0x0094:
    case 0x201C:
    case 0x201D: return "curly quote; type a straight \"";
    case 0x0096:
    case 0x0097:
    case 0x2013:
    case 0x2014:
    case 0x2212: return "typographic dash; type a plain -";
    default: return {};
  }
}

}  // namespace

std::string decode_text(std::span<const std::uint8_t> bytes) {
  std::string text =
      without_byte_order_mark({reinterpret_cast<const char*>(bytes.data()), bytes.size()});
  unify_line_ends(text);
  const std::size_t padding = text.find_last_not_of("\x1A\n") + 1;
  text.resize(std::min(text.find(control_z, padding), text.size()));
  return text;
}

Character first_character(std::string_view text) {
  const auto lead = static_cast<std::uint8_t>(text.front());
  const Character single_byte{lead, 1};
  const auto length = static_cast<std::size_t>(std::countl_one(lead));
  if (length < 2 || length > 4 || length > text.size()) {
    return single_byte;
  }
  char32_t code = lead & (0x7F >> length);
  for (const char letter : text.substr(1, length - 1)) {
    if ((letter & 0xC0) != 0x80) {
      return single_byte;
    }
    code = code << 6 | (letter & 0x3F);
  }
  constexpr std::array<char32_t, 5> smallest_of_length = {0, 0, 0x80, 0x800, 0x10000};
  if (code < smallest_of_length[length] || code > last_character || is_surrogate(code)) {
    return single_byte;
  }
  return {code, length};
}

std::size_t count_characters(std::string_view text) {
  std::size_t count = 0;
  for (; !text.empty(); ++count) {
    text.remove_prefix(first_character(text).length);
  }
  return count;
}

void append_utf8(std::string& text, char32_t code) {
  if (code < 0x80) {
    text += static_cast<char>(code);
    return;
  }
  const int trailing = code < 0x800 ? 1 : (code < 0x10000 ? 2 : 3);
  text += static_cast<char>(0xFF80 >> trailing | code >> (6 * trailing));
  for (int index = trailing - 1; index >= 0; --index) {
    text += static_cast<char>(0x80 | (code >> (6 * index) & 0x3F));
  }
}

std::string printable(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const auto [code, length] = first_character(text);
    const bool is_control = code < ' ' || (code >= 0x7F && code < 0xA0);
    append_utf8(result, is_control && code != '\t' && code != '\n' ? replacement_character : code);
    text.remove_prefix(length);
  }
  return result;
}

bool is_lookalike(char32_t code) {
  return !name_of_lookalike(code).empty();
}

std::string describe_character(char32_t code) {
  if (is_lookalike(code)) {
    return std::string(name_of_lookalike(code));
  }
  if (code > ' ' && code < 0x7F) {
    return fmt::format("'{}'", static_cast<char>(code));
  }
  return fmt::format("character U+{:04X}", static_cast<std::uint32_t>(code));
}

std::string lower_case(std::string_view text) {
  std::string result(text);
  for (char& letter : result) {
    letter = lower_case(letter);
  }
  return result;
}

std::string fold_case(std::string_view text) {
  constexpr char32_t times_sign = 0xD7;
  const std::string composed = compose_accents(text);
  text = composed;
  std::string folded;
  while (!text.empty()) {
    const auto [code, length] = first_character(text);
    const bool is_upper =
        (code >= 'A' && code <= 'Z') || (code >= 0xC0 && code <= 0xDE && code != times_sign);
    append_utf8(folded, is_upper ? code + 0x20 : code);
    text.remove_prefix(length);
  }
  return folded;
}

std::string upper_case(std::string_view text) {
  std::string result(text);
  for (char& letter : result) {
    letter = is_letter(letter) ? static_cast<char>(lower_case(letter) - 'a' + 'A') : letter;
  }
  return result;
}

}  // namespace byteyard
