#pragma once

#include <array>
#include <cstdint>
#include <utility>
#include <vector>

namespace byteyard::emu::chips {

// The AY-3-8912: three square waves, a noise, an envelope and one port. It lags behind the
// processor, and must be played up to the present before a write.
class Psg {
 public:
  using Byte = std::uint8_t;

  static constexpr int cycles_per_sample = 32;

  // The BDIR and BC1 lines.
  enum class Function { none, read, write, select };

  static constexpr int noise_period = 6;
  static constexpr int mixer = 7;
  static constexpr int first_volume = 8;
  static constexpr int envelope_period = 11;
  static constexpr int envelope_shape = 13;
  static constexpr int port = 14;
  static constexpr int register_count = 16;
  static constexpr int channel_count = 3;
  static constexpr Byte all_channels_off = 0x3F;
  static constexpr Byte follows_envelope = 0x10;  // In a volume.

  void drive(Function function, Byte data);
  void set(int number, Byte value);
  Byte get(int number) const { return registers_[number]; }

  bool has_port_selected() const { return selected_ == port; }
  Byte read(Byte port_pins) const;

  // In cycles of its own clock.
  void play_until(std::int64_t time);
  std::vector<std::int16_t> take_samples() { return std::exchange(samples_, {}); }

 private:
  int period_at(int number) const { return registers_[number + 1] << 8 | registers_[number]; }
  void tick();
  void step_envelope();
  void finish_sample();

  std::array<Byte, register_count> registers_{};
  Byte selected_ = 0;

  std::int64_t ticks_ = 0;
  std::array<int, channel_count> tone_ages_{};
  int tones_ = 0;  // A bit for each channel.
  int noise_age_ = 0;
  std::uint32_t noise_ = 1;
  int envelope_age_ = 0;
  int envelope_level_ = 0;
  int envelope_direction_ = 0;

  std::array<int, channel_count> sums_{};
  std::array<int, 2> averages_{};  // Of each side. Taking it away centres the wave on zero.
  std::vector<std::int16_t> samples_;
};

}  // namespace byteyard::emu::chips
