#pragma once

#include <optional>
#include <span>

#include "emu/agon/agon.h"
#include "emu/agon/vdp/buffers.h"
#include "emu/agon/vdp/envelopes.h"

namespace byteyard::emu::agon {

inline constexpr int samples_per_millisecond = info.sample_rate / 1000;

// One voice of the VDP.
struct Channel {
  enum class Waveform : Byte { square, triangle, sawtooth, sine, noise, vic_noise, sample = 8 };
  static constexpr int loudest = 127;

  bool is_enabled = false;
  bool is_sounding = false;
  Waveform waveform = Waveform::square;
  Word sample = 0;
  int volume = 64;
  int frequency = 750;
  Byte duty_cycle = 128;
  std::optional<VolumeEnvelope> volume_envelope;
  std::optional<FrequencyEnvelope> frequency_envelope;

  Milliseconds elapsed = 0;
  std::optional<Milliseconds> duration;  // None while the note is held.
  std::uint32_t phase = 0;
  std::uint64_t sample_position = 0;  // In 65536ths of a byte.
  Word noise = 0xFADE;

  void start(std::optional<Milliseconds> length);
  // While its envelope dies away, a channel sounds but takes a new note.
  bool is_busy() const;
  Byte status() const;
  // Adds the next millisecond to `mix`, at up to 127 times 128.
  void play(std::span<int, samples_per_millisecond> mix, const Buffers& buffers);

 private:
  void play_wave(std::span<int> mix, int level, int pitch);
  void play_sample(std::span<int> mix, int level, int pitch, const Buffer& buffer);
};

}  // namespace byteyard::emu::agon
