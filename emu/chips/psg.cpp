#include "emu/chips/psg.h"

#include <cstddef>

namespace byteyard::emu::chips {
namespace {

using Byte = Psg::Byte;

constexpr Byte masks[Psg::register_count] = {0xFF, 0x0F, 0xFF, 0x0F, 0xFF, 0x0F, 0x1F, 0xFF,
                                             0x1F, 0x1F, 0x1F, 0xFF, 0xFF, 0x0F, 0xFF, 0xFF};
constexpr Byte port_is_output = 0x40;

// A tone's half period counts these. The noise and the envelope count twice as slowly.
constexpr int tick_time = 8;
constexpr int ticks_in_sample = Psg::cycles_per_sample / tick_time;
// A host that takes no sound loses all but the first second, at 1 MHz.
constexpr std::size_t most_samples = std::size_t{2} * 1000000 / Psg::cycles_per_sample;

// The bits of an envelope's shape.
constexpr Byte holds = 1;
constexpr Byte alternates = 2;
constexpr Byte attacks = 4;
constexpr Byte continues = 8;
constexpr int top_level = 15;

// Each level is 3 dB below the next, and the lowest is silent.
constexpr auto amplitudes = [] {
  std::array<int, top_level + 1> all{};
  double amplitude = 12000;
  for (int level = top_level; level > 0; --level) {
    all[level] = static_cast<int>(amplitude);
    amplitude *= 0.7071;
  }
  return all;
}();

// The average follows the wave this slowly, which cuts off below about 20 Hz.
constexpr int averaging = 256;

}  // namespace

void Psg::drive(Function function, Byte data) {
  if (function == Function::select) {
    selected_ = data;
  } else if (function == Function::write) {
    set(selected_, data);
  }
}

void Psg::set(int number, Byte value) {
  if (number >= register_count) {
    return;
  }
  registers_[number] = value & masks[number];
  if (number == envelope_shape) {
    envelope_age_ = 0;
    envelope_direction_ = (value & attacks) != 0 ? 1 : -1;
    envelope_level_ = (value & attacks) != 0 ? 0 : top_level;
  }
}

Byte Psg::read(Byte port_pins) const {
  if (has_port_selected()) {
    return (registers_[mixer] & port_is_output) != 0 ? port_pins & registers_[port] : port_pins;
  }
  return selected_ < register_count ? registers_[selected_] : 0xFF;
}

void Psg::play_until(std::int64_t time) {
  while (ticks_ < time / tick_time) {
    tick();
    if (++ticks_ % ticks_in_sample == 0) {
      finish_sample();
    }
  }
}

void Psg::tick() {
  if (ticks_ % 2 == 1) {
    if (++noise_age_ >= registers_[noise_period]) {
      noise_age_ = 0;
      noise_ = noise_ >> 1 | ((noise_ ^ noise_ >> 3) & 1) << 16;
    }
    if (envelope_direction_ != 0 && ++envelope_age_ >= period_at(envelope_period)) {
      envelope_age_ = 0;
      step_envelope();
    }
  }
  // A source that the mixer turns off counts as high.
  const int switches = registers_[mixer];
  const int highs = (tones_ | switches) & ((noise_ & 1) != 0 ? 7 : switches >> 3);
  for (int channel = 0; channel < channel_count; ++channel) {
    const Byte volume = registers_[first_volume + channel];
    sums_[channel] += (highs >> channel & 1) *
                      amplitudes[(volume & follows_envelope) != 0 ? envelope_level_ : volume];
    if (++tone_ages_[channel] >= period_at(2 * channel)) {
      tone_ages_[channel] = 0;
      tones_ ^= 1 << channel;
    }
  }
}

void Psg::step_envelope() {
  const int next = envelope_level_ + envelope_direction_;
  const Byte shape = registers_[envelope_shape];
  if (next >= 0 && next <= top_level) {
    envelope_level_ = next;
  } else if ((shape & continues) == 0) {
    envelope_level_ = envelope_direction_ = 0;
  } else if ((shape & holds) != 0) {
    envelope_level_ ^= (shape & alternates) != 0 ? top_level : 0;
    envelope_direction_ = 0;
  } else if ((shape & alternates) != 0) {
    envelope_direction_ = -envelope_direction_;
  } else {
    envelope_level_ ^= top_level;
  }
}

// Channel A is on the left, C on the right, and B on both.
void Psg::finish_sample() {
  const bool has_room = samples_.size() < most_samples;
  for (std::size_t side = 0; side < averages_.size(); ++side) {
    const int level = (sums_[2 * side] + sums_[1] / 2) / ticks_in_sample;
    const int centred = level - averages_[side] / averaging;
    averages_[side] += centred;
    if (has_room) {
      samples_.push_back(static_cast<std::int16_t>(centred));
    }
  }
  sums_ = {};
}

}  // namespace byteyard::emu::chips
