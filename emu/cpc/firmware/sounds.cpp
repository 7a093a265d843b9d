#include "emu/cpc/firmware/sounds.h"

#include <algorithm>
#include <bit>
#include <cstddef>
#include <utility>

namespace byteyard::emu::cpc::firmware {
namespace {

constexpr std::size_t queue_size = 4;
constexpr int interrupts_in_tick = 3;
constexpr Byte all_channels = 7;

// Of a channel's status.
constexpr int partners_shift = 3;
constexpr Byte waits_for_release = 0x40;
constexpr Byte plays = 0x80;

std::vector<int> numbers_of(Byte channels) {
  std::vector<int> numbers;
  for (int bits = channels & all_channels; bits != 0; bits &= bits - 1) {
    numbers.push_back(std::countr_zero(static_cast<unsigned>(bits)));
  }
  return numbers;
}

}  // namespace

void Sounds::reset(Board& board) {
  channels_ = {};
  is_held_ = false;
  for (const int number : numbers_of(all_channels)) {
    Voice::silence(board, number);
  }
}

bool Sounds::add(Board& board, Byte channels, bool flushes, Sound sound) {
  resume(board);
  const std::vector<int> numbers = numbers_of(channels);
  for (const int number : flushes ? numbers : std::vector<int>()) {
    channels_[number] = {};
    Voice::silence(board, number);
  }
  if (std::any_of(numbers.begin(), numbers.end(),
                  [&](int number) { return channels_[number].queue.size() == queue_size; })) {
    return false;
  }
  // A sound for several channels starts on all of them together.
  const Byte group = (sound.partners | channels) & all_channels;
  for (const int number : numbers) {
    sound.partners = group & ~(1 << number);
    channels_[number].queue.push_back(sound);
    channels_[number].event.reset();
  }
  start_waiting(board);
  return true;
}

Byte Sounds::check(Byte channels) {
  const std::vector<int> numbers = numbers_of(channels);
  if (numbers.empty()) {
    return 0;
  }
  Channel& channel = channels_[numbers.front()];
  channel.event.reset();
  const auto room = static_cast<Byte>(queue_size - channel.queue.size());
  if (channel.voice || channel.queue.empty()) {
    return room | (channel.voice ? plays : 0);
  }
  const Sound& next = channel.queue.front();
  return room | (next.is_held ? waits_for_release : next.partners << partners_shift);
}

void Sounds::arm(Byte channels, Word event) {
  if (const std::vector<int> numbers = numbers_of(channels); !numbers.empty()) {
    channels_[numbers.front()].event = event;
  }
}

void Sounds::release(Board& board, Byte channels) {
  resume(board);
  for (const int number : numbers_of(channels)) {
    if (Channel& channel = channels_[number]; !channel.voice && !channel.queue.empty()) {
      channel.queue.front().is_held = false;
    }
  }
  start_waiting(board);
}

bool Sounds::hold(Board& board) {
  if (is_held_) {
    return false;
  }
  for (const int number : numbers_of(all_channels)) {
    is_held_ = is_held_ || channels_[number].voice;
    Voice::silence(board, number);
  }
  return is_held_;
}

void Sounds::resume(Board& board) {
  if (!std::exchange(is_held_, false)) {
    return;
  }
  for (const Channel& channel : channels_) {
    if (channel.voice) {
      channel.voice->resume(board);
    }
  }
}

void Sounds::tick(Board& board) {
  interrupts_ = (interrupts_ + 1) % interrupts_in_tick;
  if (is_held_ || interrupts_ != 0) {
    return;
  }
  for (int number = 0; number < Psg::channel_count; ++number) {
    std::optional<Voice>& voice = channels_[number].voice;
    if (voice && !voice->tick(board, envelopes)) {
      voice.reset();
      Voice::silence(board, number);
    }
  }
  start_waiting(board);
}

void Sounds::announce_room(Memory& memory, Events& events) {
  for (Channel& channel : channels_) {
    if (channel.event && channel.queue.size() < queue_size) {
      events.kick(memory, *channel.event);
      channel.event.reset();
    }
  }
}

bool Sounds::is_ready(int channel, Byte group) const {
  const std::vector<Sound>& queue = channels_[channel].queue;
  return !channels_[channel].voice && !queue.empty() && !queue.front().is_held &&
         (queue.front().partners | 1 << channel) == group;
}

void Sounds::start_waiting(Board& board) {
  for (int first = 0; first < Psg::channel_count; ++first) {
    if (channels_[first].queue.empty()) {
      continue;
    }
    const Byte group = channels_[first].queue.front().partners | 1 << first;
    const std::vector<int> numbers = numbers_of(group);
    if (!std::all_of(numbers.begin(), numbers.end(),
                     [&](int number) { return is_ready(number, group); })) {
      continue;
    }
    for (const int number : numbers) {
      Channel& channel = channels_[number];
      channel.voice.emplace(board, envelopes, number, channel.queue.front());
      channel.queue.erase(channel.queue.begin());
    }
  }
}

}  // namespace byteyard::emu::cpc::firmware
