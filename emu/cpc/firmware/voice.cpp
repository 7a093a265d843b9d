#include "emu/cpc/firmware/voice.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace byteyard::emu::cpc::firmware {
namespace {

constexpr int most_sections = 5;
constexpr std::size_t section_size = 3;
constexpr Byte repeats = 0x80;  // In a tone envelope's count of sections.
constexpr Byte level_bits = 0x0F;
constexpr Byte noise_switch = 8;

// With no envelope, the amplitude stays as it is for two seconds.
constexpr Envelope steady = {1, 1, 0, 200};

bool is_for_hardware(Byte first) {
  return first >= 0x80;
}

bool sets_period(Byte first) {
  return first >= 0xF0;
}

int pause_of(const Byte* section) {
  return section[2] == 0 ? 256 : section[2];
}

void switch_sources(Board& board, int channel, bool has_tone, bool has_noise) {
  const int off = (has_tone ? 0 : 1) | (has_noise ? 0 : noise_switch);
  const int others = board.psg.get(Psg::mixer) & ~((1 | noise_switch) << channel);
  board.set_sound(Psg::mixer, others | off << channel);
}

}  // namespace

const Byte* Voice::Cursor::next_step(const Envelope& envelope, bool (*is_single)(Byte)) {
  if (steps_left == 0) {
    if (next_section >= std::min(envelope[0] & ~repeats, most_sections)) {
      return nullptr;
    }
    const Byte first = envelope[1 + section_size * next_section++];
    steps_left = first == 0 || is_single(first) ? 1 : first;
  }
  --steps_left;
  return &envelope[1 + section_size * (next_section - 1)];
}

Voice::Voice(Board& board, const Envelopes& envelopes, int channel, const Sound& sound)
    : channel_(channel), sound_(sound), runs_left_(std::max(-sound.duration, 1)) {
  step_tone(board, envelopes);
  step_amplitude(board, envelopes);
  resume(board);
}

bool Voice::tick(Board& board, const Envelopes& envelopes) {
  if (tone_.ticks_left > 0 && --tone_.ticks_left == 0) {
    step_tone(board, envelopes);
  }
  const bool is_timed = sound_.duration > 0;
  if (is_timed && --sound_.duration == 0) {
    return false;
  }
  if (amplitude_.ticks_left > 1) {
    --amplitude_.ticks_left;
    return true;
  }
  amplitude_.ticks_left = 0;
  if (step_amplitude(board, envelopes) || is_timed) {
    return true;
  }
  if (--runs_left_ == 0) {
    return false;
  }
  amplitude_ = {};
  step_amplitude(board, envelopes);
  return true;
}

// False at the envelope's end.
bool Voice::step_amplitude(Board& board, const Envelopes& envelopes) {
  const Envelope& chosen = envelopes.amplitude[sound_.amplitude_envelope];
  const Envelope& envelope = chosen[0] == 0 ? steady : chosen;
  while (const Byte* section = amplitude_.next_step(envelope, is_for_hardware)) {
    if (is_for_hardware(section[0])) {
      board.set_sound(Psg::envelope_shape, section[0]);
      board.set_sound(Psg::envelope_period, section[1]);
      board.set_sound(Psg::envelope_period + 1, section[2]);
      sound_.amplitude = Psg::follows_envelope;
    } else if (section[0] == 0 || section[1] != 0) {
      sound_.amplitude = ((section[0] == 0 ? 0 : sound_.amplitude) + section[1]) & level_bits;
    }
    board.set_sound(Psg::first_volume + channel_, sound_.amplitude);
    if (!is_for_hardware(section[0])) {
      amplitude_.ticks_left = pause_of(section);
      return true;
    }
    // The chip's envelope takes no time of its own, unless nothing follows it.
    if (amplitude_.next_section == envelope[0]) {
      amplitude_.ticks_left = pause_of(&steady[1]);
      return true;
    }
  }
  return false;
}

void Voice::step_tone(Board& board, const Envelopes& envelopes) {
  const Envelope& envelope = envelopes.tone[sound_.tone_envelope];
  const Byte* section = tone_.next_step(envelope, sets_period);
  if (section == nullptr && (envelope[0] & repeats) != 0) {
    tone_ = {};
    section = tone_.next_step(envelope, sets_period);
  }
  if (section == nullptr) {
    return;
  }
  sound_.tone_period = sets_period(section[0])
                           ? join(section[0] & level_bits, section[1])
                           : sound_.tone_period + static_cast<std::int8_t>(section[1]);
  tone_.ticks_left = pause_of(section);
  write_tone(board);
}

void Voice::write_tone(Board& board) const {
  board.set_sound(2 * channel_, low(sound_.tone_period));
  board.set_sound(2 * channel_ + 1, high(sound_.tone_period));
}

void Voice::resume(Board& board) const {
  write_tone(board);
  if (sound_.noise_period != 0) {
    board.set_sound(Psg::noise_period, sound_.noise_period);
  }
  switch_sources(board, channel_, sound_.tone_period != 0, sound_.noise_period != 0);
  board.set_sound(Psg::first_volume + channel_, sound_.amplitude);
}

void Voice::silence(Board& board, int channel) {
  switch_sources(board, channel, false, false);
  board.set_sound(Psg::first_volume + channel, 0);
}

}  // namespace byteyard::emu::cpc::firmware
