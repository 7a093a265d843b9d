#include "core/debug/held_input.h"

namespace byteyard {

using InputKind = emu::Input::Kind;

HeldInput::HeldInput(std::span<const TimedInput> inputs) {
  for (const TimedInput& timed : inputs) {
    note(timed.input);
  }
}

void HeldInput::note(const emu::Input& event) {
  if (event.kind == InputKind::key_down) {
    keys_.insert(event.key);
  } else if (event.kind == InputKind::key_up) {
    keys_.erase(event.key);
  } else if (event.kind == InputKind::pad) {
    pads_[event.pad] = event.buttons;
  }
}

bool HeldInput::presses_nothing(const emu::Input& event) const {
  return event.kind == InputKind::key_up ||
         (event.kind == InputKind::pad && (event.buttons & ~buttons_of(event.pad)) == 0);
}

bool HeldInput::is_loosened_by(const emu::Input& event) const {
  return (event.kind == InputKind::key_up && keys_.contains(event.key)) ||
         (event.kind == InputKind::pad && (buttons_of(event.pad) & ~event.buttons) != 0);
}

std::vector<emu::Input> HeldInput::releases_beyond(const HeldInput& other) const {
  std::vector<emu::Input> releases;
  for (const std::string& key : keys_) {
    if (!other.keys_.contains(key)) {
      releases.push_back({InputKind::key_up, key});
    }
  }
  for (const auto& [pad, buttons] : pads_) {
    if ((buttons & ~other.buttons_of(pad)) != 0) {
      releases.push_back({.kind = InputKind::pad, .pad = pad, .buttons = other.buttons_of(pad)});
    }
  }
  return releases;
}

}  // namespace byteyard
