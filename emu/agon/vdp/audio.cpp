#include "emu/agon/vdp/audio.h"

namespace byteyard::emu::agon {
namespace {

using Waveform = Channel::Waveform;

constexpr Byte failure = 0;
constexpr Byte success = 1;
constexpr Byte all_ones = 255;  // As a channel, the whole system; as a volume, a query.
constexpr Word held_note = 0xFFFF;
constexpr Cycles cycles_per_millisecond = cycles_per_second / 1000;
constexpr Milliseconds longest_tail = 5000;
// Sound that nobody takes is dropped beyond ten seconds.
constexpr std::size_t most_sound = 10 * 2 * info.sample_rate;

// Samples -1 to -128.
Word buffer_of_sample(Byte number) {
  return 64256 + (255 - number);
}

Byte play_note(Channel& channel, Reader& in, const Buffers& buffers) {
  // A silenced sample runs on, but gives way to a new note.
  if (channel.is_busy() && (channel.waveform != Waveform::sample || channel.volume != 0)) {
    return failure;
  }
  channel.volume = std::min<int>(in.byte(), Channel::loudest);
  channel.frequency = in.word();
  Milliseconds duration = in.word();
  if (duration == held_note) {
    channel.start(std::nullopt);
    return success;
  }
  const Buffer* buffer = buffers.find(channel.sample);
  if (duration == 0 && channel.waveform == Waveform::sample && buffer != nullptr &&
      buffer->sample) {
    const Sample& sample = *buffer->sample;
    duration = static_cast<Milliseconds>(buffer->bytes->size()) * 1000 / std::max(sample.rate, 1);
    if (sample.base_frequency != 0 && channel.frequency != 0) {
      duration = duration * sample.base_frequency / channel.frequency;
    }
    duration -= channel.volume_envelope ? channel.volume_envelope->release_time() : 0;
  }
  channel.start(duration);
  return success;
}

Byte set_volume(Channel& channel, Byte wanted) {
  if (wanted == all_ones) {
    return low(channel.volume);
  }
  if (wanted == 0 && channel.volume_envelope && channel.is_busy()) {
    channel.duration = channel.elapsed;
    return 0;
  }
  channel.volume = std::min<int>(wanted, Channel::loudest);
  if (wanted != 0 && !channel.is_sounding) {
    channel.start(std::nullopt);
  } else if (wanted == 0 && channel.waveform != Waveform::sample) {
    channel.is_sounding = false;
  }
  return low(channel.volume);
}

Byte set_waveform(Channel& channel, Reader& in, const Buffers& buffers) {
  const Byte number = in.byte();
  const auto waveform = static_cast<Waveform>(number);
  if (waveform <= Waveform::vic_noise) {
    channel.waveform = waveform;
    return success;
  }
  const Word id = number >= 0x80 ? buffer_of_sample(number) : in.word();
  const Buffer* buffer = buffers.find(id);
  if ((number < 0x80 && waveform != Waveform::sample) || buffer == nullptr || !buffer->sample) {
    return failure;
  }
  channel.waveform = Waveform::sample;
  channel.sample = id;
  channel.is_sounding = false;
  return success;
}

Sample read_sample_format(Reader& in) {
  constexpr Byte has_rate = 0x08;
  constexpr Byte is_tuneable = 0x10;
  constexpr int high_c = 523;
  const Byte format = in.byte();
  Sample sample{.is_unsigned = (format & 1) != 0};
  sample.rate = (format & has_rate) != 0 ? in.word() : sample.rate;
  sample.base_frequency = (format & is_tuneable) != 0 ? high_c : 0;
  return sample;
}

std::optional<Byte> manage_sample(Byte number, Reader& in, Buffers& buffers) {
  const Byte command = in.byte();
  if (command > 8) {
    return std::nullopt;
  }
  const bool names_buffer = command >= 2 && command % 2 == 0;
  if (!names_buffer && number < 0x80) {
    return failure;
  }
  const Word id = names_buffer ? in.word() : buffer_of_sample(number);
  if (command == 0) {
    in.triple();
    buffers.replace(id, in.rest());
  }
  Buffer* buffer = buffers.find(id);
  if (buffer == nullptr || (command > 2 && !buffer->sample)) {
    return failure;
  }
  switch (command) {
    case 0: buffer->sample = Sample{}; break;
    case 1: buffers.clear(id); break;
    case 2: buffer->sample = read_sample_format(in); break;
    case 3:
    case 4: buffer->sample->base_frequency = in.word(); break;
    case 5:
    case 6: buffer->sample->repeat_start = in.triple(); break;
    default: buffer->sample->repeat_length = in.triple(); break;
  }
  return success;
}

Byte set_volume_envelope(Channel& channel, Reader& in) {
  const Byte type = in.byte();
  VolumeEnvelope envelope;
  if (type == 1) {
    const Word attack = in.word();
    const Word decay = in.word();
    envelope.attack = {{VolumeEnvelope::full, attack}, {in.byte(), decay}};
    envelope.release = {{0, in.word()}};
  } else if (type == 2) {
    for (auto* ramps : {&envelope.attack, &envelope.sustain, &envelope.release}) {
      for (int count = in.byte(); count > 0; --count) {
        ramps->push_back({in.byte(), in.word()});
      }
    }
  } else if (type != 0) {
    return failure;
  }
  channel.volume_envelope = type == 0 ? std::nullopt : std::optional(std::move(envelope));
  return success;
}

Byte set_frequency_envelope(Channel& channel, Reader& in) {
  const Byte type = in.byte();
  if (type > 1) {
    return failure;
  }
  channel.frequency_envelope.reset();
  if (type == 1) {
    const int count = in.byte();
    const Byte control = in.byte();
    FrequencyEnvelope envelope{(control & 1) != 0, (control & 2) != 0, (control & 4) != 0,
                               in.word()};
    for (int phase = 0; phase < count; ++phase) {
      envelope.phases.push_back({in.signed_word(), in.word()});
    }
    channel.frequency_envelope = std::move(envelope);
  }
  return success;
}

Byte set_duration(Channel& channel, Long time) {
  const bool is_held = time == held_note || time == ez80::long_mask;
  channel.duration = is_held ? std::nullopt : std::optional<Milliseconds>(time);
  if (!channel.is_sounding) {
    channel.start(channel.duration);
  }
  return success;
}

Byte set_parameter(Channel& channel, Reader& in) {
  const Byte parameter = in.byte();
  const Word value = in.word();  // A missing high byte reads as zero.
  switch (parameter & 0x7F) {
    case 0: channel.duty_cycle = low(value); return success;
    case 2: channel.volume = std::min<int>(low(value), Channel::loudest); return success;
    case 3:
      channel.frequency = parameter >= 0x80 ? value : join(high(channel.frequency), low(value));
      return success;
    default: return failure;
  }
}

}  // namespace

Audio::Audio() {
  channels_[0].is_enabled = channels_[1].is_enabled = channels_[2].is_enabled = true;
}

std::optional<Byte> Audio::obey(Byte number, Byte command, Reader& in, Buffers& buffers) {
  if (command == 5) {
    return manage_sample(number, in, buffers);
  }
  if (number == all_ones && command == 2) {
    const Byte wanted = in.byte();
    master_volume_ = wanted == all_ones ? master_volume_ : std::min<int>(wanted, Channel::loudest);
    return low(master_volume_);
  }
  if (number == all_ones && command == 13) {
    return success;  // The system's rate changes no pitch, and ours is above the usual ones.
  }
  if (number >= channels_.size() || (!channels_[number].is_enabled && command != 8)) {
    return command == 0 ? success : command <= 2 ? all_ones : failure;
  }
  Channel& channel = channels_[number];
  switch (command) {
    case 0: return play_note(channel, in, buffers);
    case 1: return channel.status();
    case 2: return set_volume(channel, in.byte());
    case 3: channel.frequency = in.word(); return success;
    case 4: return set_waveform(channel, in, buffers);
    case 6: return set_volume_envelope(channel, in);
    case 7: return set_frequency_envelope(channel, in);
    case 8: channel.is_enabled = true; return success;
    case 9: channel = {}; return success;
    case 10: channel = {.is_enabled = true}; return success;
    case 11: channel.sample_position = std::uint64_t{in.triple()} << 16; return success;
    case 12: return set_duration(channel, in.triple());
    case 14: return set_parameter(channel, in);
    default: return std::nullopt;
  }
}

void Audio::beep() {
  Channel& channel = channels_[0];
  if (channel.is_enabled && !channel.is_busy()) {
    channel.volume = 100;
    channel.frequency = 750;
    channel.start(125);
  }
}

void Audio::catch_up(Cycles now, const Buffers& buffers) {
  for (; mixed_until_ + cycles_per_millisecond <= now; mixed_until_ += cycles_per_millisecond) {
    mix_millisecond(buffers);
  }
}

void Audio::finish(const Buffers& buffers) {
  const auto will_end = [](const Channel& channel) {
    return channel.is_sounding && channel.duration;
  };
  for (Milliseconds time = 0;
       time < longest_tail && std::any_of(channels_.begin(), channels_.end(), will_end); ++time) {
    mix_millisecond(buffers);
  }
}

void Audio::mix_millisecond(const Buffers& buffers) {
  std::array<int, samples_per_millisecond> mix{};
  bool is_silent = true;
  for (Channel& channel : channels_) {
    if (channel.is_sounding) {
      channel.play(mix, buffers);
      is_silent = false;
    }
  }
  if (sound_.size() >= most_sound) {
    return;
  }
  std::size_t next = sound_.size();
  sound_.resize(next + 2 * mix.size());
  if (is_silent) {
    return;
  }
  for (const int sum : mix) {
    // Four channels at full volume fit before it clips.
    const int sample = std::clamp(sum * master_volume_ / (2 * Channel::loudest), -32768, 32767);
    sound_[next] = sound_[next + 1] = static_cast<std::int16_t>(sample);
    next += 2;
  }
}

}  // namespace byteyard::emu::agon
