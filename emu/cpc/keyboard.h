#pragma once

#include <cstddef>
#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "emu/cpc/keymap.h"

namespace byteyard::emu::cpc {

// The matrix of ten lines of eight keys. A host's key presses can be shorter than a frame, and a
// terminal's have no length at all, so both are stretched until a program has had time to look.
// Not modelled: the ghost keys that three real keys can make.
class Keyboard {
 public:
  void press(std::string_view host_key, int key);
  void release(std::string_view host_key);
  // Whether a finger is on the key now.
  bool is_held(int key) const;
  bool is_idle() const { return presses_.empty() && taps_.empty() && tap_frames_left_ == 0; }

  // Queues a short press of the keys that type `code`. It waits until a program scans.
  void tap(Byte code) { taps_.push_back(code); }
  // Forgets the oldest taps, whose characters have reached the program by another way.
  void keep_last_taps(std::size_t count);

  // A set bit for each key that is down.
  Byte scan(int line);
  void end_frame();

 private:
  struct Press {
    std::string host_key;
    int key = 0;
    int frames = 0;
    bool is_released = false;
    bool was_scanned = false;
  };

  void drop_finished_presses();

  std::vector<Press> presses_;
  std::deque<Byte> taps_;
  std::optional<Chord> tapped_;
  int tap_frames_left_ = 0;
  bool scanned_this_frame_ = false;
};

}  // namespace byteyard::emu::cpc
