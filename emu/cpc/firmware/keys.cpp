#include "emu/cpc/firmware/keys.h"

#include <fmt/format.h>

#include <utility>

namespace byteyard::emu::cpc::firmware {
namespace {

// A game that only scans the matrix never empties the buffer.
constexpr std::size_t most_key_presses = 256;

// ENTER, the function keys, RETURN, the modifiers, ESC, TAB, CAPS LOCK and the fire buttons.
constexpr int single_keys[] = {3,  4,  5,  6,  7,  10, 11, 12, 13, 14,
                               15, 18, 20, 21, 23, 66, 68, 70, 76, 77};

}  // namespace

Keys::Keys() {
  initialise();
}

void Keys::receive(const Input& event, Keyboard& keyboard) {
  switch (event.kind) {
    case Input::Kind::pad: move_joystick(event, keyboard); break;
    case Input::Kind::text: receive_text(event.character, keyboard); break;
    case Input::Kind::key_down:
      press(event.key, key_for(event.key, event.character), event.character, keyboard);
      break;
    case Input::Kind::key_up: release(event.key, keyboard); break;
    case Input::Kind::edit: break;
  }
}

// Joystick 0 has a line of the matrix to itself, and joystick 1 shares one with ordinary keys.
void Keys::move_joystick(const Input& event, Keyboard& keyboard) {
  constexpr int first_keys[] = {72, 48};
  constexpr std::uint16_t buttons[] = {button::up,    button::down,  button::left,
                                       button::right, button::south, button::east};
  if (event.pad < 0 || event.pad >= std::ssize(joysticks_)) {
    return;
  }
  const int changed = std::exchange(joysticks_[event.pad], event.buttons) ^ event.buttons;
  int key = first_keys[event.pad];
  for (const std::uint16_t button : buttons) {
    const std::string name = fmt::format("Joystick{}", key);
    if ((changed & button & event.buttons) != 0) {
      press(name, key, 0, keyboard);
    } else if ((changed & button) != 0) {
      release(name, keyboard);
    }
    ++key;
  }
}

void Keys::release(const std::string& host_key, Keyboard& keyboard) {
  keyboard.release(host_key);
  if (repeat_ && repeat_->host_key == host_key) {
    repeat_.reset();
  }
}

void Keys::receive_text(char32_t character, Keyboard& keyboard) {
  // CR LF is one press of RETURN.
  if (std::exchange(text_ended_in_return_, character == '\r') && character == '\n') {
    return;
  }
  const Byte code = code_for(character);
  buffer_.push_back({code, true});
  ++text_count_;
  keyboard.tap(code);
}

void Keys::press(const std::string& host_key, std::optional<int> key, char32_t character,
                 Keyboard& keyboard) {
  if (key) {
    keyboard.press(host_key, *key);
  }
  const std::optional<Byte> code =
      code_for(key, character, keyboard.is_held(shift_key), keyboard.is_held(control_key));
  if (!code) {
    return;
  }
  if (buffer_.size() - text_count_ < most_key_presses) {
    buffer_.push_back({*code});
  }
  repeat_.reset();
  if (!key || repeats[*key]) {
    repeat_ = {host_key, *code, repeat_delay};
  }
}

void Keys::tick() {
  if (!repeat_ || --repeat_->ticks_left != 0) {
    return;
  }
  // A repeat waits for an empty buffer, so that a slow program stops when the key is let go.
  if (buffer_.empty()) {
    buffer_.push_back({repeat_->code});
    repeat_->ticks_left = repeat_period;
  } else {
    repeat_->ticks_left = 1;
  }
}

std::optional<Byte> Keys::take_key(Keyboard& keyboard) {
  if (buffer_.empty()) {
    return std::nullopt;
  }
  const auto [code, is_text] = buffer_.front();
  buffer_.pop_front();
  if (is_text) {
    keyboard.keep_last_taps(--text_count_);
  }
  const bool is_capital = (caps_lock || shift_lock) && code >= 'a' && code <= 'z';
  return is_capital ? code - 'a' + 'A' : code;
}

std::optional<Byte> Keys::take_character(Keyboard& keyboard) {
  return put_back_ ? std::exchange(put_back_, std::nullopt) : take_key(keyboard);
}

void Keys::flush() {
  if (buffer_.size() != text_count_) {
    std::erase_if(buffer_, [](const Typed& typed) { return !typed.is_text; });
  }
  put_back_.reset();
}

void Keys::initialise() {
  flush();
  repeat_delay = 30;
  repeat_period = 2;
  caps_lock = shift_lock = false;
  repeats.fill(true);
  for (const int key : single_keys) {
    repeats[key] = false;
  }
}

}  // namespace byteyard::emu::cpc::firmware
