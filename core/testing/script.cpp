#include "core/testing/script.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <charconv>
#include <map>

#include "core/source/text.h"

namespace byteyard::testing {
namespace {

using Events = std::vector<emu::Input>;

constexpr char32_t backspace = 0x7F;
constexpr char32_t escape = 0x1B;

// Each key by its W3C name, with what it types on a US layout.
std::map<std::string, char32_t> make_keys() {
  std::map<std::string, char32_t> keys = {
      {"Space", ' '},        {"Enter", '\n'},       {"Tab", '\t'},       {"Backspace", backspace},
      {"Escape", escape},    {"Minus", '-'},        {"Equal", '='},      {"Comma", ','},
      {"Period", '.'},       {"Slash", '/'},        {"Semicolon", ';'},  {"Quote", '\''},
      {"BracketLeft", '['},  {"BracketRight", ']'}, {"Backslash", '\\'}, {"Backquote", '`'},
      {"NumpadEnter", '\n'}, {"NumpadDecimal", '.'}};
  for (const char* name : {"ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight", "ShiftLeft",
                           "ShiftRight", "ControlLeft", "ControlRight", "AltLeft", "AltRight",
                           "CapsLock", "Insert", "Delete", "Home", "End", "PageUp", "PageDown"}) {
    keys[name] = 0;
  }
  for (char letter = 'A'; letter <= 'Z'; ++letter) {
    keys[fmt::format("Key{}", letter)] = static_cast<unsigned char>(lower_case(letter));
  }
  for (int digit = 0; digit <= 9; ++digit) {
    keys[fmt::format("Digit{}", digit)] = keys[fmt::format("Numpad{}", digit)] = '0' + digit;
  }
  for (int number = 1; number <= 12; ++number) {
    keys[fmt::format("F{}", number)] = 0;
  }
  return keys;
}

// `text` starts with the backslash.
Character read_escape(const Expectation& source, std::string_view text) {
  static const std::map<char, char32_t> escapes = {{'n', '\n'},   {'t', '\t'},      {'s', ' '},
                                                   {'e', escape}, {'b', backspace}, {'\\', '\\'}};
  if (const auto found = escapes.find(text.size() > 1 ? text[1] : ' '); found != escapes.end()) {
    return {found->second, 2};
  }
  constexpr std::string_view opening = R"(\u{)";
  constexpr std::uint32_t last_code = 0x10FFFF;
  const std::size_t end = text.find('}');
  if (text.starts_with(opening) && end != std::string_view::npos) {
    std::uint32_t code = 0;
    const auto result = std::from_chars(text.data() + opening.size(), text.data() + end, code, 16);
    if (result.ec == std::errc() && result.ptr == text.data() + end && code <= last_code) {
      return {code, end + 1};
    }
  }
  throw BadExpectation(source, R"(the escapes are \n, \t, \s, \e, \b, \\ and \u{HEX})");
}

Events read_typing(const Expectation& source, std::string_view text) {
  Events events;
  while (!text.empty()) {
    const Character next = text.front() == '\\' ? read_escape(source, text) : first_character(text);
    events.push_back({emu::Input::Kind::text, {}, next.code});
    text.remove_prefix(next.length);
  }
  return events;
}

// key := name [ "=" [ character ] ]
emu::Input read_key(const Expectation& source, const std::string& word) {
  static const std::map<std::string, char32_t> keys = make_keys();
  if (const std::size_t equals = word.find('='); equals != std::string::npos) {
    const Events typed = read_typing(source, std::string_view(word).substr(equals + 1));
    if (typed.size() > 1) {
      throw BadExpectation(source, fmt::format("in '{}', a key types at most one character", word));
    }
    return {emu::Input::Kind::key_down, word.substr(0, equals),
            typed.empty() ? 0 : typed.front().character};
  }
  const auto found = keys.find(word);
  if (found == keys.end()) {
    throw BadExpectation(
        source,
        fmt::format("unknown key '{}'; keys have names such as KeyA, Digit1, Space and ArrowLeft",
                    word));
  }
  return {emu::Input::Kind::key_down, word, found->second};
}

Events read_keys(const Expectation& source, std::string_view text, bool is_down) {
  Events events;
  for (const std::string& word : split_words(text)) {
    const emu::Input press = read_key(source, word);
    events.push_back(is_down ? press : emu::Input{emu::Input::Kind::key_up, press.key});
  }
  return events;
}

// pad := [ number ] { button }
Events read_pad(const Expectation& source, std::string_view text, const emu::MachineInfo& machine) {
  namespace button = emu::button;
  static const std::map<std::string, std::uint16_t> buttons = {
      {"none", 0},
      {"up", button::up},
      {"down", button::down},
      {"left", button::left},
      {"right", button::right},
      {"south", button::south},
      {"east", button::east},
      {"west", button::west},
      {"north", button::north},
      {"left_shoulder", button::left_shoulder},
      {"right_shoulder", button::right_shoulder},
      {"select", button::select},
      {"start", button::start}};
  std::vector<std::string> words = split_words(text);
  std::uint64_t number = 1;
  if (!words.empty() && is_digit(words.front().front())) {
    number = read_count(source, words.front());
    words.erase(words.begin());
  }
  if (number < 1 || number > static_cast<std::uint64_t>(machine.pad_count)) {
    throw BadExpectation(source, fmt::format("the {} has no pad {}", machine.name, number));
  }
  emu::Input event{.kind = emu::Input::Kind::pad, .pad = static_cast<int>(number - 1)};
  for (const std::string& word : words) {
    if (!buttons.contains(word)) {
      std::string names;
      for (const auto& [name, bit] : buttons) {
        names.append(names.empty() ? "" : ", ").append(name);
      }
      throw BadExpectation(source,
                           fmt::format("unknown button '{}'; choose from: {}", word, names));
    }
    event.buttons |= buttons.at(word);
  }
  return {event};
}

std::string_view take_word(std::string_view& text) {
  const std::string_view word = text.substr(0, text.find_first_of(" \t"));
  text.remove_prefix(std::min(text.find_first_not_of(" \t", word.size()), text.size()));
  return word;
}

// cue := [ "at" frame ] ( "type" text | "press" keys | "release" keys | "pad" pad )
Cue read_cue(const Expectation& source, const emu::MachineInfo& machine) {
  Cue cue{.source = source};
  std::string_view action = source.word;
  std::string_view text = source.text;
  if (source.kind == Kind::at) {
    cue.frame = read_count(source, take_word(text));
    action = take_word(text);
  }
  if (action == "pad") {
    cue.events = read_pad(source, text, machine);
  } else if (action != "type" && action != "press" && action != "release") {
    throw BadExpectation(source, "expected type, press, release or pad after the frame");
  } else if (!machine.has_keyboard) {
    throw BadExpectation(source, fmt::format("the {} has no keyboard", machine.name));
  } else if (text.empty()) {
    throw BadExpectation(source, fmt::format("say what to {}", action));
  } else {
    cue.events =
        action == "type" ? read_typing(source, text) : read_keys(source, text, action == "press");
  }
  return cue;
}

}  // namespace

std::vector<Cue> read_script(const Expectations& expectations, const emu::MachineInfo& machine) {
  std::vector<Cue> script;
  for (const Expectation& source :
       of_kinds(expectations, {Kind::at, Kind::type, Kind::press, Kind::release, Kind::pad})) {
    script.push_back(read_cue(source, machine));
  }
  std::stable_sort(script.begin(), script.end(),
                   [](const Cue& left, const Cue& right) { return left.frame < right.frame; });
  return script;
}

}  // namespace byteyard::testing
