#pragma once

#include <deque>
#include <map>
#include <optional>
#include <string>

#include "emu/agon/board.h"
#include "emu/agon/keymap.h"
#include "emu/agon/vdp/vdp.h"
#include "emu/machine.h"

namespace byteyard::emu::agon {

// What the VDP tells MOS of one key.
struct KeyPacket {
  Key key;
  Byte modifiers = 0;
  bool is_down = false;
};

// The keys, and the text of a terminal, which is typed only as fast as the program takes it.
class Keyboard {
 public:
  void input(const Input& event);
  void end_frame(const Polls& polls, bool has_key_vector, KeyRepeat repeat);

  // A key is not released in the frame in which it was pressed, or a game would miss it.
  bool has_packet() const {
    return !packets_.empty() && (packets_.front().is_down || !has_pressed_);
  }
  KeyPacket take_packet();

  // For a MOS call that waits. MOS has yet to publish the packet if it is a terminal's.
  struct Press {
    KeyPacket packet;
    bool is_published = false;
  };
  std::optional<Press> take_press();

  bool is_empty() const {
    return packets_.empty() && presses_.empty() && text_->empty() && !typing_;
  }

 private:
  void press(const Input& event);
  void release(const std::string& name);
  void send(const Key& key, bool is_down);
  void type_for_poller();

  std::map<std::string, Key> held_;
  std::string repeating_;
  int milliseconds_held_ = 0;
  std::deque<KeyPacket> packets_;
  bool has_pressed_ = false;

  // Presses that no poll can have seen are kept briefly for the next call that waits.
  std::deque<KeyPacket> presses_;
  bool is_awaited_ = false;
  int frames_since_press_ = 0;
  int frames_since_poll_ = 1000;

  Shared<std::deque<char32_t>> text_;
  std::optional<Key> typing_;  // The terminal's key that is down.
  bool was_typing_taken_ = false;
  int polled_frames_ = 0;  // Since that key last went down or up.
  int clock_watching_frames_ = 0;
};

}  // namespace byteyard::emu::agon
