#include "emu/agon/keymap.h"

#include "emu/agon/characters.h"

namespace byteyard::emu::agon {
namespace {

struct Typing {
  std::string_view name;
  Byte map_bit;
  std::string_view characters;  // Plain, then shifted.
};

constexpr Typing typing_keys[] = {
    {"KeyA", 65, "aA"},        {"KeyB", 100, "bB"},        {"KeyC", 82, "cC"},
    {"KeyD", 50, "dD"},        {"KeyE", 34, "eE"},         {"KeyF", 67, "fF"},
    {"KeyG", 83, "gG"},        {"KeyH", 84, "hH"},         {"KeyI", 37, "iI"},
    {"KeyJ", 69, "jJ"},        {"KeyK", 70, "kK"},         {"KeyL", 86, "lL"},
    {"KeyM", 101, "mM"},       {"KeyN", 85, "nN"},         {"KeyO", 54, "oO"},
    {"KeyP", 55, "pP"},        {"KeyQ", 16, "qQ"},         {"KeyR", 51, "rR"},
    {"KeyS", 81, "sS"},        {"KeyT", 35, "tT"},         {"KeyU", 53, "uU"},
    {"KeyV", 99, "vV"},        {"KeyW", 33, "wW"},         {"KeyX", 66, "xX"},
    {"KeyY", 68, "yY"},        {"KeyZ", 97, "zZ"},         {"Digit0", 39, "0)"},
    {"Digit1", 48, "1!"},      {"Digit2", 49, "2@"},       {"Digit3", 17, "3#"},
    {"Digit4", 18, "4$"},      {"Digit5", 19, "5%"},       {"Digit6", 52, "6^"},
    {"Digit7", 36, "7&"},      {"Digit8", 21, "8*"},       {"Digit9", 38, "9("},
    {"Space", 98, " "},        {"Minus", 23, "-_"},        {"Equal", 93, "=+"},
    {"BracketLeft", 56, "[{"}, {"BracketRight", 88, "]}"}, {"Backslash", 120, "\\|"},
    {"Semicolon", 87, ";:"},   {"Quote", 71, "'\""},       {"Backquote", 45, "`~"},
    {"Comma", 102, ",<"},      {"Period", 103, ".>"},      {"Slash", 104, "/?"},
};

struct Fixed {
  std::string_view name;
  Key key;
};

constexpr Fixed fixed_keys[] = {
    {"Enter", {13, 143, 73}},
    {"Escape", {27, 125, 112}},
    {"Backspace", {127, 132, 47}},
    {"Tab", {9, 142, 96}},
    {"ArrowLeft", {8, virtual_key::left, 25}},
    {"ArrowRight", {21, virtual_key::right, 121}},
    {"ArrowUp", {11, virtual_key::up, 57}},
    {"ArrowDown", {10, virtual_key::down, 41}},
    {"Delete", {0, virtual_key::delete_forwards, 89}},
    {"Home", {0, virtual_key::home, 62}},
    {"End", {0, virtual_key::end, 105}},
    {"Insert", {0, 128, 61}},
    {"PageUp", {0, 146, 63}},
    {"PageDown", {0, 148, 78}},
    {"ShiftLeft", {0, 117, 3, modifier::shift}},
    {"ShiftRight", {0, 118, 6, modifier::shift}},
    {"ControlLeft", {0, 121, 4, modifier::control}},
    {"ControlRight", {0, 122, 7, modifier::control}},
    {"AltLeft", {0, 119, 5, modifier::left_alt}},
    {"AltRight", {0, 120, 8, modifier::right_alt}},
    {"MetaLeft", {0, 123, 125, modifier::gui}},
    {"MetaRight", {0, 124, 126, modifier::gui}},
    {"CapsLock", {0, 141, 64}},
    {"NumLock", {0, 140, 77}},
    {"ScrollLock", {0, 139, 31}},
    {"PrintScreen", {0, 126, 32}},
    {"F1", {0, 159, 113}},
    {"F2", {0, 160, 114}},
    {"F3", {0, 161, 115}},
    {"F4", {0, 162, 20}},
    {"F5", {0, 163, 116}},
    {"F6", {0, 164, 117}},
    {"F7", {0, 165, 22}},
    {"F8", {0, 166, 118}},
    {"F9", {0, 167, 119}},
    {"F10", {0, 168, 30}},
    {"F11", {0, 169, 28}},
    {"F12", {0, 170, 29}},
    {"Numpad0", {'0', 12, 106}},
    {"Numpad1", {'1', 13, 107}},
    {"Numpad2", {'2', 14, 124}},
    {"Numpad3", {'3', 15, 108}},
    {"Numpad4", {'4', 16, 122}},
    {"Numpad5", {'5', 17, 123}},
    {"Numpad6", {'6', 18, 26}},
    {"Numpad7", {'7', 19, 27}},
    {"Numpad8", {'8', 20, 42}},
    {"Numpad9", {'9', 21, 43}},
    {"NumpadAdd", {'+', 82, 58}},
    {"NumpadSubtract", {'-', 80, 59}},
    {"NumpadMultiply", {'*', 83, 91}},
    {"NumpadDivide", {'/', 86, 74}},
    {"NumpadDecimal", {'.', 88, 76}},
    {"NumpadEnter", {13, 144, 60}},
};

// Each character stands at its virtual key's number. A line feed marks a key that is not here.
constexpr std::string_view by_virtual_key =
    "\n 0123456789\n\n\n\n\n\n\n\n\n\nabcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
    "`\n'\"=-\n+\n\n*\\\n/\n.:,;&|#@^$\xA3\x80%!?{}[]()<>_\xB0\xA7~\xAC";

Key typed(Byte ascii, Byte map_bit) {
  const std::size_t number = by_virtual_key.find(static_cast<char>(ascii));
  return {ascii, number == std::string_view::npos ? Byte{0} : low(number), map_bit};
}

}  // namespace

std::optional<Key> find_key(std::string_view name, char32_t character) {
  for (const Fixed& fixed : fixed_keys) {
    if (fixed.name == name) {
      return fixed.key;
    }
  }
  for (const Typing& key : typing_keys) {
    if (key.name == name) {
      return typed(code_of(character).value_or(0), key.map_bit);
    }
  }
  return character == 0 ? std::nullopt : find_key(character);
}

std::optional<Key> find_key(char32_t character) {
  const std::optional<Byte> code = code_of(character == '\n'   ? '\r'
                                           : character == '\b' ? 127
                                                               : character);
  if (!code || *code == 0) {
    return std::nullopt;
  }
  for (const Typing& key : typing_keys) {
    if (key.characters.find(static_cast<char>(*code)) != std::string_view::npos) {
      return typed(*code, key.map_bit);
    }
  }
  for (const Fixed& fixed : fixed_keys) {
    if (fixed.key.ascii == *code) {
      return fixed.key;
    }
  }
  return typed(*code, Key::unmapped);
}

}  // namespace byteyard::emu::agon
