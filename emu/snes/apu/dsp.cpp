#include "emu/snes/apu/dsp.h"

namespace byteyard::emu::snes::dsp {
namespace {

constexpr int samples_before_start = 5;

}  // namespace

void Dsp::write(Byte address, Byte value) {
  if (address >= registers_.bytes.size()) {
    return;  // The upper half is a read-only mirror.
  }
  registers_[address] = address == endx ? 0 : value;
  if (address == kon) {
    keyed_on_ = value;
  }
}

[[gnu::flatten]] Stereo Dsp::make_sample(AudioRam& ram) {
  counter_.tick();
  if (counter_.is_due(registers_[flg] & flag::noise_rate)) {
    noise_ = noise_ >> 1 | ((noise_ ^ noise_ >> 1) & 1) << 14;
  }
  polls_keys_ = !polls_keys_;
  if (polls_keys_) {
    poll_keys();
  }

  Stereo voices{};
  Stereo to_echo{};
  int output = 0;
  for (int number = 0; number < voice_count; ++number) {
    output = play_voice(number, output, ram);
    for (int side = 0; side < 2 && output != 0; ++side) {
      const int sample = output * registers_.signed_at(number * row + voll + side) >> 7;
      voices[side] = clamp_to_16_bits(voices[side] + sample);
      if (bit(registers_[eon], number)) {
        to_echo[side] = clamp_to_16_bits(to_echo[side] + sample);
      }
    }
  }
  return mix(voices, echo_.exchange(to_echo, registers_, ram));
}

// KON acts once for each write, and KOFF for as long as it is set.
void Dsp::poll_keys() {
  for (int number = 0; number < voice_count; ++number) {
    Voice& voice = voices_[number];
    if (bit(keyed_on_, number)) {
      voice.envelope.key_on();
      voice.start_delay = samples_before_start;
    } else if (bit(registers_[koff], number)) {
      voice.envelope.key_off();
    }
  }
  registers_[endx] &= ~keyed_on_;
  keyed_on_ = 0;
}

// `modulator` is the output of the voice before.
int Dsp::play_voice(int number, int modulator, const AudioRam& ram) {
  Voice& voice = voices_[number];
  Byte* const own = &registers_[number * row];
  const Word entry = join(registers_[dir], 0) + own[srcn] * 4;
  if (voice.start_delay == samples_before_start) {
    voice.player.start(ram, entry);
  }

  const int level = voice.envelope.level();
  int output = 0;
  if (level != 0) {
    const bool is_noise = bit(registers_[non], number);
    const int sample = is_noise ? wrap_to_16_bits(noise_ * 2) : voice.player.output();
    output = sample * level >> 11 & ~1;
  }
  own[envx] = level >> 4;
  own[outx] = output >> 8;

  if (registers_.has(flag::reset) || voice.player.has_run_out(ram)) {
    voice.envelope.silence();
  }
  const bool is_starting = voice.start_delay > 0;
  if (is_starting && --voice.start_delay > 0) {
    return output;
  }
  voice.envelope.advance({own[adsr1], own[adsr2], own[gain]}, counter_);

  int pitch = bits(join(own[pitchh], own[pitchl]), 0, 14);
  if (bit(registers_[pmon], number)) {
    pitch += (modulator >> 5) * pitch >> 10;
  }
  if (!is_starting && voice.player.advance(ram, entry, pitch)) {
    registers_[endx] |= 1 << number;
  }
  return output;
}

Stereo Dsp::mix(Stereo voices, Stereo echo) const {
  Stereo output{};
  for (int side = 0; side < 2 && !registers_.has(flag::mute); ++side) {
    const int dry = wrap_to_16_bits(voices[side] * registers_.signed_at(mvol + side * row) >> 7);
    const int wet = wrap_to_16_bits(echo[side] * registers_.signed_at(evol + side * row) >> 7);
    output[side] = clamp_to_16_bits(dry + wet);
  }
  return output;
}

}  // namespace byteyard::emu::snes::dsp
