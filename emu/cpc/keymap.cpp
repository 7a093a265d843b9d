#include "emu/cpc/keymap.h"

#include <algorithm>
#include <array>

#include "emu/cpc/character_set.h"

namespace byteyard::emu::cpc {
namespace {

constexpr Byte escape_code = 0xFC;
constexpr Byte delete_code = 0x7F;
constexpr Byte first_cursor_code = 0xF0;  // Up, down, left and right; then shifted; then control.
constexpr Byte last_cursor_code = 0xF3;
constexpr Byte pound_code = 0xA3;

struct Key {
  std::string_view host_key;
  Byte plain = 0;
  Byte shifted = 0;
  std::string_view other_host_key;
};

// clang-format off
constexpr std::array<Key, key_count> keys = {{
    {"ArrowUp", 0xF0, 0xF4}, {"ArrowRight", 0xF3, 0xF7}, {"ArrowDown", 0xF1, 0xF5}, {"F9"},
    {"F6"}, {"F3"}, {"NumpadEnter"}, {},

    {"ArrowLeft", 0xF2, 0xF6}, {"AltLeft", 0xE0}, {"F7"}, {"F8"},
    {"F5"}, {"F1"}, {"F2"}, {"F10"},

    {"Delete", 0x10}, {"BracketRight", '[', '{'}, {"Enter", '\r'}, {"Backslash", ']', '}'},
    {"F4"}, {"ShiftLeft", 0, 0, "ShiftRight"}, {"IntlBackslash", '\\', '`'},
    {"ControlLeft", 0, 0, "ControlRight"},

    {"Equal", '^', pound_code}, {"Minus", '-', '='}, {"BracketLeft", '@', '|'}, {"KeyP", 'p', 'P'},
    {"Quote", ';', '+'}, {"Semicolon", ':', '*'}, {"Slash", '/', '?'}, {"Period", '.', '>'},

    {"Digit0", '0', '_'}, {"Digit9", '9', ')'}, {"KeyO", 'o', 'O'}, {"KeyI", 'i', 'I'},
    {"KeyL", 'l', 'L'}, {"KeyK", 'k', 'K'}, {"KeyM", 'm', 'M'}, {"Comma", ',', '<'},

    {"Digit8", '8', '('}, {"Digit7", '7', '\''}, {"KeyU", 'u', 'U'}, {"KeyY", 'y', 'Y'},
    {"KeyH", 'h', 'H'}, {"KeyJ", 'j', 'J'}, {"KeyN", 'n', 'N'}, {"Space", ' '},

    {"Digit6", '6', '&'}, {"Digit5", '5', '%'}, {"KeyR", 'r', 'R'}, {"KeyT", 't', 'T'},
    {"KeyG", 'g', 'G'}, {"KeyF", 'f', 'F'}, {"KeyB", 'b', 'B'}, {"KeyV", 'v', 'V'},

    {"Digit4", '4', '$'}, {"Digit3", '3', '#'}, {"KeyE", 'e', 'E'}, {"KeyW", 'w', 'W'},
    {"KeyS", 's', 'S'}, {"KeyD", 'd', 'D'}, {"KeyC", 'c', 'C'}, {"KeyX", 'x', 'X'},

    {"Digit1", '1', '!'}, {"Digit2", '2', '"'}, {"Escape", escape_code}, {"KeyQ", 'q', 'Q'},
    {"Tab", '\t'}, {"KeyA", 'a', 'A'}, {"CapsLock"}, {"KeyZ", 'z', 'Z'},

    // Joystick 0, then DEL.
    {"Numpad8", 0, 0, "PageUp"}, {"Numpad2", 0, 0, "PageDown"}, {"Numpad4", 0, 0, "Home"},
    {"Numpad6", 0, 0, "End"}, {"Numpad0", 0, 0, "Backquote"}, {"NumpadDecimal", 0, 0, "Insert"},
    {}, {"Backspace", delete_code},
}};
// clang-format on

constexpr int first_joystick_key = 72;

constexpr bool is_letter(char32_t character) {
  return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
}

std::optional<int> key_in_place_of(std::string_view host_key) {
  const auto found = std::find_if(keys.begin(), keys.end(), [&](const Key& key) {
    return key.host_key == host_key || key.other_host_key == host_key;
  });
  if (host_key.empty() || found == keys.end()) {
    return std::nullopt;
  }
  return static_cast<int>(found - keys.begin());
}

}  // namespace

std::optional<int> key_for(std::string_view host_key, char32_t character) {
  // "Press Q" means the key marked Q, wherever the layout has it. The row of digits and the
  // joystick stay in place, because what they type depends on Shift or Num Lock.
  const std::optional<int> by_place = key_in_place_of(host_key);
  const bool stays = host_key.starts_with("Digit") || by_place >= first_joystick_key;
  if (!stays && character > ' ' && character < delete_code) {
    if (const auto chord = chord_for(character)) {
      return chord->key;
    }
  }
  return by_place;
}

Byte code_for(char32_t character) {
  switch (character) {
    case '\n': return '\r';
    case '\b': return delete_code;
    case 0x1B: return escape_code;
    default: return character <= delete_code ? character : code_of_symbol(character).value_or('?');
  }
}

std::optional<Byte> code_for(std::optional<int> key, char32_t character, bool shift, bool control) {
  if (character != 0) {
    return control && is_letter(character) ? character & 0x1F : code_for(character);
  }
  const Byte plain = key ? keys[*key].plain : 0;
  if (plain >= first_cursor_code && plain <= last_cursor_code) {
    return plain + (control ? 8 : shift ? 4 : 0);
  }
  if (control && is_letter(plain)) {
    return plain & 0x1F;
  }
  // A printing key that typed nothing is a dead key, waiting for the next.
  const bool prints = plain > ' ' && plain < delete_code;
  return plain == 0 || prints ? std::nullopt : std::optional(plain);
}

std::optional<Chord> chord_for(Byte code) {
  if (code == 0) {
    return std::nullopt;
  }
  for (Byte number = 0; number < key_count; ++number) {
    if (keys[number].plain == code || keys[number].shifted == code) {
      return Chord{number, keys[number].shifted == code};
    }
  }
  for (Byte number = 0; number < key_count; ++number) {
    if (is_letter(keys[number].plain) && (keys[number].plain & 0x1F) == code) {
      return Chord{number, false, true};
    }
  }
  return std::nullopt;
}

}  // namespace byteyard::emu::cpc
