#include "emu/cpc/keyboard.h"

#include <algorithm>
#include <utility>

namespace byteyard::emu::cpc {
namespace {

// In frames. A press is held for the longer time while no program has scanned its line.
constexpr int shortest_press = 2;
constexpr int shortest_unseen_press = 12;
// In frames in which the program scans. The gap lets it tell two taps of one key apart.
constexpr int tap_length = 3;
constexpr int tap_gap = 2;

}  // namespace

void Keyboard::press(std::string_view host_key, int key) {
  std::erase_if(presses_, [&](const Press& press) { return press.host_key == host_key; });
  presses_.push_back({std::string(host_key), key});
}

void Keyboard::release(std::string_view host_key) {
  for (Press& press : presses_) {
    press.is_released = press.is_released || press.host_key == host_key;
  }
  drop_finished_presses();
}

bool Keyboard::is_held(int key) const {
  return std::any_of(presses_.begin(), presses_.end(),
                     [&](const Press& press) { return press.key == key && !press.is_released; });
}

void Keyboard::keep_last_taps(std::size_t count) {
  while (taps_.size() > count) {
    taps_.pop_front();
  }
}

Byte Keyboard::scan(int line) {
  scanned_this_frame_ = true;
  if (tap_frames_left_ == 0 && !taps_.empty()) {
    tapped_ = chord_for(taps_.front());
    taps_.pop_front();
    tap_frames_left_ = tap_length + tap_gap;
  }

  const auto bit_of = [&](int key) { return key / 8 == line ? 1 << key % 8 : 0; };
  Byte down = 0;
  for (Press& press : presses_) {
    down |= bit_of(press.key);
    press.was_scanned = press.was_scanned || bit_of(press.key) != 0;
  }
  if (tapped_ && tap_frames_left_ > tap_gap) {
    down |= bit_of(tapped_->key);
    down |= tapped_->shift ? bit_of(shift_key) : 0;
    down |= tapped_->control ? bit_of(control_key) : 0;
  }
  return down;
}

void Keyboard::end_frame() {
  for (Press& press : presses_) {
    press.frames = std::min(press.frames + 1, shortest_unseen_press);
  }
  drop_finished_presses();
  if (std::exchange(scanned_this_frame_, false) && tap_frames_left_ > 0) {
    --tap_frames_left_;
  }
}

void Keyboard::drop_finished_presses() {
  std::erase_if(presses_, [](const Press& press) {
    return press.is_released &&
           press.frames >= (press.was_scanned ? shortest_press : shortest_unseen_press);
  });
}

}  // namespace byteyard::emu::cpc
