#include "emu/snes/apu/envelope.h"

#include <algorithm>
#include <array>

namespace byteyard::emu::snes::dsp {
namespace {

constexpr int fastest_rate = 31;
constexpr int full_level = 0x7FF;
constexpr int release_step = 8;
constexpr int linear_step = 32;
constexpr unsigned bend_level = 0x600;

}  // namespace

// Rates come in threes, each three twice as fast as the last, and each of a three has its phase.
bool RateCounter::is_due(int rate) const {
  if (rate == 0 || rate >= fastest_rate) {
    return rate != 0;
  }
  static constexpr std::array<unsigned, 3> slowest_periods{2048, 1536, 1280};
  static constexpr std::array<unsigned, 3> phases{0, 1040, 536};
  const int family = (rate - 1) % 3;
  return (count_ + phases[family]) % (slowest_periods[family] >> (rate - 1) / 3) == 0;
}

void Envelope::advance(Controls controls, const RateCounter& counter) {
  if (phase_ == Phase::release) {
    level_ = std::max(level_ - release_step, 0);
    return;
  }
  const bool uses_adsr = bit(controls.adsr1, 7);
  const Step step = uses_adsr ? adsr_step(controls) : gain_step(controls.gain);
  // The phases move on under GAIN too, with its top bits taken for the sustain level.
  const int sustain_level = bits(uses_adsr ? controls.adsr2 : controls.gain, 5, 3);
  if (phase_ == Phase::decay && step.level >> 8 == sustain_level) {
    phase_ = Phase::sustain;
  }
  unclamped_ = step.level;
  const int level = std::clamp(step.level, 0, full_level);
  if (phase_ == Phase::attack && level != step.level) {
    phase_ = Phase::decay;
  }
  if (counter.is_due(step.rate)) {
    level_ = level;
  }
}

Envelope::Step Envelope::adsr_step(Controls controls) const {
  switch (phase_) {
    case Phase::attack: {
      const int rate = bits(controls.adsr1, 0, 4) * 2 + 1;
      return {level_ + (rate == fastest_rate ? 1024 : linear_step), rate};
    }
    case Phase::decay: return {decayed(), bits(controls.adsr1, 4, 3) * 2 + 16};
    default: return {decayed(), bits(controls.adsr2, 0, 5)};
  }
}

Envelope::Step Envelope::gain_step(Byte gain) const {
  if (!bit(gain, 7)) {
    return {gain * 16, fastest_rate};
  }
  enum Slope { linear_fall, exponential_fall, linear_rise, bent_rise };
  const int rate = bits(gain, 0, 5);
  switch (bits(gain, 5, 2)) {
    case linear_fall: return {level_ - linear_step, rate};
    case exponential_fall: return {decayed(), rate};
    case linear_rise: return {level_ + linear_step, rate};
    default:
      return {level_ + (static_cast<unsigned>(unclamped_) < bend_level ? linear_step : 8), rate};
  }
}

}  // namespace byteyard::emu::snes::dsp
