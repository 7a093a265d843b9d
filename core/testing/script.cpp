#include "core/testing/script.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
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

Events read_typing(const Expectation& source, std::string_view text) {
  static const std::map<char, char32_t> escapes = {{'n', '\n'},   {'t', '\t'},      {'s', ' '},
                                                   {'e', escape}, {'b', backspace}, {'\\', '\\'}};
  Events events;
  while (!text.empty()) {
    Character next = first_character(text);
    if (next.code == '\\') {
      const auto found = escapes.find(text.size() > 1 ? text[1] : ' ');
      if (found == escapes.end()) {
        throw BadExpectation(source, R"(the escapes are \n, \t, \s, \e, \b and \\)");
      }
      next = {found->second, 2};
    }
    events.push_back({emu::Input::Kind::text, {}, next.code});
    text.remove_prefix(next.length);
  }
  return events;
}

Events read_keys(const Expectation& source, std::string_view text, bool is_down) {
  static const std::map<std::string, char32_t> keys = make_keys();
  Events events;
  for (const std::string& name : split_words(text)) {
    const auto found = keys.find(name);
    if (found == keys.end()) {
      throw BadExpectation(
          source,
          fmt::format("unknown key '{}'; keys have names such as KeyA, Digit1, Space and ArrowLeft",
                      name));
    }
    events.push_back(is_down ? emu::Input{emu::Input::Kind::key_down, name, found->second}
                             : emu::Input{emu::Input::Kind::key_up, name});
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
