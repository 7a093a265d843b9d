#include "emu/agon/keyboard.h"

namespace byteyard::emu::agon {
namespace {

constexpr std::size_t most_packets = 4096;
constexpr std::size_t most_held = 32;
constexpr int frames_to_keep_press = 30;
constexpr int milliseconds_per_frame = 17;
constexpr char32_t escape = 27;

// BBC BASIC's handler reads the keys in every frame, wanted or not. They are wanted when the rest
// of the program does little but watch the clock, as it does in INKEY.
constexpr std::uint32_t reads_to_watch_clock = 1000;
constexpr int frames_to_watch_clock = 3;

}  // namespace

void Keyboard::input(const Input& event) {
  if (event.kind == Input::Kind::key_down) {
    press(event);
  } else if (event.kind == Input::Kind::key_up) {
    release(event.key);
  } else if (find_key(event.character)) {
    text_.edit().push_back(event.character);
  } else if (event.character != 0) {
    text_.edit().push_back('?');
  }
}

void Keyboard::press(const Input& event) {
  std::optional<Key> key = find_key(event.key, event.character);
  if (!key || held_.contains(event.key) || held_.size() >= most_held ||
      packets_.size() >= most_packets) {
    return;
  }
  const bool has_control = held_.contains("ControlLeft") || held_.contains("ControlRight");
  if (has_control && event.key.size() == 4 && event.key.starts_with("Key")) {
    key->ascii = (key->ascii != 0 ? key->ascii : event.key.back()) & 0x1F;
  }
  held_[event.key] = *key;
  send(*key, true);
  if (key->modifier == 0) {
    repeating_ = event.key;
    milliseconds_held_ = 0;
  }
}

void Keyboard::release(const std::string& name) {
  if (const auto node = held_.extract(name)) {
    send(node.mapped(), false);
  }
}

void Keyboard::send(const Key& key, bool is_down) {
  Byte modifiers = 0;
  for (const auto& [name, held] : held_) {
    modifiers |= held.modifier;
  }
  packets_.push_back({key, modifiers, is_down});
}

KeyPacket Keyboard::take_packet() {
  const KeyPacket packet = packets_.front();
  packets_.pop_front();
  has_pressed_ = has_pressed_ || packet.is_down;
  if (packet.is_down && (is_awaited_ || frames_since_poll_ > frames_to_keep_press) &&
      presses_.size() < most_packets) {
    presses_.push_back(packet);
    frames_since_press_ = 0;
  }
  return packet;
}

std::optional<Keyboard::Press> Keyboard::take_press() {
  // A program that waits is not polling, and needs no time to see a key before its release.
  frames_since_poll_ = frames_to_keep_press + 1;
  polled_frames_ = 0;
  has_pressed_ = false;
  is_awaited_ = false;
  if (!presses_.empty()) {
    const KeyPacket packet = presses_.front();
    presses_.pop_front();
    frames_since_press_ = 0;
    return Press{packet, true};
  }
  if (text_->empty() || !packets_.empty() || (typing_ && !was_typing_taken_)) {
    is_awaited_ = true;
    return std::nullopt;
  }
  typing_ = find_key(text_->front());
  typing_->map_bit = Key::unmapped;
  text_.edit().pop_front();
  was_typing_taken_ = true;
  return Press{{*typing_, 0, true}, false};
}

void Keyboard::end_frame(const Polls& polls, bool has_key_vector, KeyRepeat repeat) {
  has_pressed_ = false;
  const bool watches_clock = polls.clock >= reads_to_watch_clock;
  clock_watching_frames_ =
      watches_clock ? std::min(clock_watching_frames_ + 1, frames_to_watch_clock) : 0;
  const bool wants_escape = !text_->empty() && text_->front() == escape;
  const bool handler_counts = clock_watching_frames_ == frames_to_watch_clock || wants_escape;
  const bool has_polled = !is_awaited_ && (polls.keys != 0 || has_key_vector ||
                                           (polls.keys_in_handler != 0 && handler_counts));
  frames_since_poll_ = has_polled ? 0 : std::min(frames_since_poll_, frames_to_keep_press) + 1;
  if (!presses_.empty() && ++frames_since_press_ > frames_to_keep_press) {
    presses_.clear();
  }
  polled_frames_ = std::min(polled_frames_ + (has_polled ? 1 : 0), 2);
  type_for_poller();

  const auto held = held_.find(repeating_);
  if (held != held_.end() && (milliseconds_held_ += milliseconds_per_frame) >= repeat.delay) {
    milliseconds_held_ -= repeat.interval;
    if (packets_.empty() && presses_.empty()) {
      send(held->second, true);
    }
  }
}

// One look at the system variables after a key has come proves little, so it takes two frames.
void Keyboard::type_for_poller() {
  if (typing_ &&
      (was_typing_taken_ || polled_frames_ > 0 || frames_since_poll_ > frames_to_keep_press)) {
    send(*std::exchange(typing_, std::nullopt), false);
    polled_frames_ = 0;
  } else if (!typing_ && polled_frames_ >= 2 && frames_since_poll_ == 0 && !text_->empty()) {
    typing_ = find_key(text_->front());
    text_.edit().pop_front();
    was_typing_taken_ = false;
    send(*typing_, true);
    polled_frames_ = 0;
  }
}

}  // namespace byteyard::emu::agon
