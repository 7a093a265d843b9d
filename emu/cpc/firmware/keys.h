#pragma once

#include <array>
#include <cstddef>
#include <deque>
#include <optional>
#include <string>

#include "emu/cpc/keyboard.h"
#include "emu/machine.h"

namespace byteyard::emu::cpc::firmware {

// The key manager's buffer. It is fed with the characters that the host has made, and not from the
// matrix, so that a program reads what the user typed on any layout.
class Keys {
 public:
  Keys();

  // Takes an event into the buffer and onto the matrix.
  void receive(const Input& event, Keyboard& keyboard);
  // Called 50 times a second.
  void tick();

  bool has_key() const { return !buffer_.empty(); }
  std::optional<Byte> take_key(Keyboard& keyboard);
  std::optional<Byte> take_character(Keyboard& keyboard);
  void put_back(Byte code) { put_back_ = code; }

  // Both keep a terminal's text, which was not typed early by accident.
  void flush();
  void initialise();

  // In fiftieths of a second, with 0 for 256.
  Byte repeat_delay = 0;
  Byte repeat_period = 0;
  std::array<bool, key_count> repeats{};
  bool caps_lock = false;
  bool shift_lock = false;

 private:
  struct Typed {
    Byte code = 0;
    bool is_text = false;
  };

  struct Repeat {
    std::string host_key;
    Byte code = 0;
    Byte ticks_left = 0;
  };

  void receive_text(char32_t character, Keyboard& keyboard);
  void move_joystick(const Input& event, Keyboard& keyboard);
  void press(const std::string& host_key, std::optional<int> key, char32_t character,
             Keyboard& keyboard);
  void release(const std::string& host_key, Keyboard& keyboard);

  std::deque<Typed> buffer_;
  std::size_t text_count_ = 0;
  bool text_ended_in_return_ = false;
  std::optional<Byte> put_back_;
  std::optional<Repeat> repeat_;
  std::array<std::uint16_t, 2> joysticks_{};
};

}  // namespace byteyard::emu::cpc::firmware
